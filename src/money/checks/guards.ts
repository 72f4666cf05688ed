import { markOf } from '../../marks/mark.js';
import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { escapeControls, show } from '../../errors/show.js';
import type { MoneyKind } from '../types/brands.js';
import type { CurrencyFacts } from '../definitions/currency-facts.js';
import { damagedCopy, isDamagedCopy, isIntact } from './damage.js';
import type {
  AnyCurrency,
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
} from '../types/views.js';

/** Whether the value is rounded money, from any copy of the package. A damaged copy of an amount is not. */
export function isRoundedMoney(value: unknown): value is AnyRoundedMoney {
  return markOf(value) === 'rounded' && isIntact(value);
}

/** Whether the value is precise money, from any copy of the package. A damaged copy of an amount is not. */
export function isPreciseMoney(value: unknown): value is AnyPreciseMoney {
  return markOf(value) === 'precise' && isIntact(value);
}

/** Whether the value is exact money, from any copy of the package. A damaged copy of an amount is not. */
export function isExactMoney(value: unknown): value is AnyExactMoney {
  return markOf(value) === 'exact' && isIntact(value);
}

/** Whether the value is money of any kind. */
export function isMoney(value: unknown): value is AnyMoney {
  return markOf(value) !== 'rate' && isIntact(value);
}

/** Refuses what is not a currency, such as a bare code. */
export function checkCurrency(currency: AnyCurrency): void {
  if (markOf(currency) !== 'currency') throw invalidArgument('currency', currency, 'a Currency');
}

/** Refuses what is not money of any kind. */
export function checkIsMoney(value: unknown): asserts value is AnyMoney {
  if (isMoney(value)) return;
  if (isDamagedCopy(value)) throw damagedCopy();
  const message = `An amount of money is needed, not ${show(value)}. To read one from JSON, use a schema.`;
  throw new MoneyError('KIND_MISMATCH', message, { expected: 'money', actual: 'not money' });
}

/** Refuses what is not money of that kind. `verb` completes "Cannot … USD 5.00". */
export function checkKind(value: unknown, expected: MoneyKind, verb: string): void {
  if (markOf(value) !== expected || !isIntact(value))
    throw kindMismatch(value, expected, `${verb} ${show(value)}`);
}

/** Refuses what is not money of that kind and currency. `verb` completes "Cannot … USD 5.00". */
export function checkMoney(value: AnyMoney, kind: MoneyKind, currency: AnyCurrency, verb: string): void {
  if (markOf(value) !== kind || !isIntact(value) || !currency.equals(value.currency)) {
    throw mismatch(value, kind, currency, `${verb} ${show(value)}`);
  }
}

/** The error for a value that is not money of that kind and currency. `action` completes "Cannot …". */
export function mismatch(
  value: AnyMoney,
  kind: MoneyKind,
  currency: CurrencyFacts,
  action: string,
): MoneyError {
  return markOf(value) === kind && isIntact(value)
    ? currencyMismatch(value.currency, currency, action)
    : kindMismatch(value, kind, action);
}

/** The error for a value that is not money of the `expected` kind. */
export function kindMismatch(value: unknown, expected: MoneyKind, action: string): MoneyError {
  if (isDamagedCopy(value)) return damagedCopy(expected);
  const actual = isMoney(value) ? value.kind : 'not money';
  const advice = !isMoney(value)
    ? 'make an amount of it first'
    : expected === 'exact'
      ? 'call exact() on it first'
      : expected === 'rounded'
        ? 'round() it first'
        : 'round() the precise side first';
  return new MoneyError(
    'KIND_MISMATCH',
    `Cannot ${action}: it is ${actual}, and ${expected} money is needed; ${advice}.`,
    {
      expected,
      actual,
    },
  );
}

/** The error for one currency where another is needed. */
export function currencyMismatch(
  actual: CurrencyFacts,
  expected: CurrencyFacts,
  action: string,
  wayOut: string = 'convert one with a ConversionRate first',
): MoneyError {
  const isNamesake = actual.code === expected.code;
  const name = (currency: CurrencyFacts): string => (isNamesake ? describe(currency) : currency.code);
  const advice = isNamesake
    ? `${name(actual)} is not ${name(expected)}; as() moves between them where no digit is lost`
    : wayOut;
  return new MoneyError('CURRENCY_MISMATCH', `Cannot ${action}: ${advice}.`, {
    expected: name(expected),
    actual: name(actual),
  });
}

function describe({ code, context, exponent, precision, rounding, cashStep }: CurrencyFacts): string {
  const facts = `${exponent} and ${precision} decimals, ${rounding}${cashStep ? `, cash ${cashStep}` : ''}`;
  return `${code}${context ? ` in ${escapeControls(context)}` : ''} (${facts})`;
}
