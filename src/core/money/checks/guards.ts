import { markOf } from '../../marks/mark.js';
import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import type { MoneyKind } from '../types/brands.js';
import { damagedCopy, isDamagedCopy, isIntact, isMoney } from './damage.js';
import { currencyMismatch, kindMismatch } from './mismatch.js';
import type {
  AnyCurrency,
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
} from '../types/views.js';

/** Tells whether the value is rounded money, from any copy of the package. A damaged copy of an amount is not. */
export function isRoundedMoney(value: unknown): value is AnyRoundedMoney {
  return markOf(value) === 'rounded' && isIntact(value);
}

/** Tells whether the value is precise money, from any copy of the package. A damaged copy of an amount is not. */
export function isPreciseMoney(value: unknown): value is AnyPreciseMoney {
  return markOf(value) === 'precise' && isIntact(value);
}

/** Tells whether the value is exact money, from any copy of the package. A damaged copy of an amount is not. */
export function isExactMoney(value: unknown): value is AnyExactMoney {
  return markOf(value) === 'exact' && isIntact(value);
}

/** Refuses what is not a currency, such as a bare code. */
export function checkCurrency(currency: AnyCurrency): void {
  if (markOf(currency) === 'currency') return;
  const message = `The currency must be a Currency object, such as EUR from mintmark/currencies, not ${show(currency)}.`;
  throw invalidArgument('currency', currency, message);
}

/** Refuses what is not money of any kind. */
export function checkIsMoney(value: unknown): asserts value is AnyMoney {
  if (isMoney(value)) return;
  if (isDamagedCopy(value)) throw damagedCopy();
  const message = `An amount of money is needed, not ${show(value)}. To read one from JSON, use a schema.`;
  throw new MoneyError('KIND_MISMATCH', message, { expected: 'money', actual: 'not money' });
}

/** Refuses what is not money in that currency, of whatever kind. The `rule` opens the message. */
export function checkMoneyIn(value: AnyMoney, currency: AnyCurrency, rule: string): void {
  checkIsMoney(value);
  checkMoney(value, value.kind, currency, rule);
}

/** Refuses what is not money of that kind. The `rule` opens the message: "A fee must be rounded money." */
export function checkKind(value: unknown, expected: MoneyKind, rule: string): void {
  if (markOf(value) !== expected || !isIntact(value)) throw kindMismatch(value, expected, rule);
}

/**
 * Refuses what is not money of that kind and currency. The `rule` opens the message: "A discount must be rounded money
 * in the currency of the invoice."
 */
export function checkMoney(value: AnyMoney, kind: MoneyKind, currency: AnyCurrency, rule: string): void {
  checkKind(value, kind, rule);
  if (currency.equals(value.currency)) return;
  const problem = `${rule} The amount is ${show(value)}, but the expected currency is ${currency.code}.`;
  throw currencyMismatch(value.currency, currency, problem);
}
