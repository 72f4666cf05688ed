import { show } from '../../errors/show.js';
import { markOf } from '../../marks/mark.js';
import type { AnyMoney } from '../types/views.js';
import { damagedCopy, isIntact } from './damage.js';
import { currencyMismatch, kindMismatch } from './mismatch.js';

/** An operation on two amounts. */
export type Operation = keyof typeof PROBLEMS;

const PROBLEMS = {
  add: (money: string, other: string): string => `Cannot add ${other} to ${money}.`,
  subtract: (money: string, other: string): string => `Cannot subtract ${other} from ${money}.`,
  compare: (money: string, other: string): string => `Cannot compare ${money} with ${other}.`,
  ratioTo: (money: string, other: string): string => `Cannot take the ratio of ${money} to ${other}.`,
};

/**
 * Whether the amount is a whole number of units in this very currency object. Nearly all amounts pass this quick test,
 * which spares arithmetic the full comparison of currencies and the full test for damage.
 */
export function hasWholeUnitsIn(
  money: { readonly currency: object; readonly units?: unknown },
  currency: object,
): boolean {
  const { units } = money;
  return money.currency === currency && (Number.isSafeInteger(units) || typeof units === 'bigint');
}

/** Refuses two amounts unless both are intact and have the same kind and currency. */
export function checkOperands(money: AnyMoney, other: AnyMoney, operation: Operation): void {
  if (!isIntact(money)) throw damagedCopy(money.kind);
  const isSameKind = markOf(other) === money.kind && isIntact(other);
  if (isSameKind && money.currency.equals(other.currency)) return;
  const problem = PROBLEMS[operation](show(money), show(other));
  if (isSameKind) throw currencyMismatch(other.currency, money.currency, problem);
  const kinds = [money.kind, markOf(other)];
  const orMode =
    kinds.includes('exact') && kinds.includes('precise') ? ', or give divide() a rounding mode' : '';
  throw kindMismatch(
    other,
    money.kind,
    problem,
    `They are different kinds of money, so call exact() on both${orMode}.`,
  );
}
