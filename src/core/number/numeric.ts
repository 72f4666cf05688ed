import { fieldsOf } from '../errors/arguments.js';
import { MARK, markOf, type MaybeMarked } from '../marks/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { readDecimal, SAFE_DIGITS } from './decimal-text.js';
import { exactUnits, product, reciprocal, type Fraction } from './fraction.js';
import { fromBigInt, isSafe, withinLimit, type Integer } from './integer.js';
import type { Percent } from './percent.js';
import type { Ratio } from './ratio.js';

/**
 * Any value that names a number exactly. Text has the form `[+-]digits[.digits][e[+-]digits]`. A `number` is read as
 * the shortest decimal that JavaScript prints for it, so `19.99` is exactly 19.99. Unless it is whole, it may have at
 * most 15 digits, so `1 / 3` is refused. An amount of money is not numeric.
 *
 * The four object types stand for a decimal of decimal.js, big.js or Prisma, bson's `Decimal128`, Stripe's `Decimal`,
 * and a `Long` of protobufjs or bson. Every digit of them is read.
 */
export type Numeric =
  | string
  | number
  | bigint
  | Ratio
  | { toFixed(): string }
  | { readonly _bsontype: 'Decimal128' }
  | { toFixed(decimals: number, direction: 'floor'): string; toNumber(): number }
  | { readonly low: number; readonly high: number; readonly unsigned: boolean };

/**
 * What Mintmark's functions accept as a factor, an exchange rate or a weight: a number, or a `Percent`.
 */
export type Factor = Numeric | Percent;

/** Reads a factor, a rate or a weight. Text may also be a fraction, such as '1/3'. */
export function readFactor(value: Factor): Fraction {
  if (isRatio(value)) return value;
  if (typeof value === 'string') return readDecimal(value) ?? readFractionText(value);
  return isPercent(value) ? value.fraction : readAmount(value);
}

/** Whether the value is a `Percent`, from any copy of the package. */
export function isPercent(value: unknown): value is Percent {
  return typeof value === 'object' && (value as MaybeMarked)?.[MARK] === 'percent';
}

/** Refuses a `Percent` where an amount is read by the rules for a factor, which would take it. */
export function checkNotPercent(value: unknown): void {
  if (isPercent(value))
    throw invalidAmount(value, 'A percentage is not an amount. Multiply an amount by it.');
}

/** Reads an amount. Text must be a decimal, because '12/25' is more likely a date than money. */
export function readAmount(value: Numeric): Fraction {
  if (typeof value === 'string') return readDecimal(value) ?? refuse(value);
  if (typeof value === 'number') return readNumber(value);
  return isRatio(value) ? value : readOther(value);
}

function isRatio(value: Factor): value is Ratio {
  return typeof value === 'object' && (value as MaybeMarked)?.[MARK] === 'ratio';
}

/**
 * Reads a whole number. It refuses text with a decimal point, because '20.00' is more likely 20 euros than 20 cents.
 * `argument` names the number in the error, and `advice` ends its message.
 */
export function readInteger(value: Numeric, argument: string, advice: string = ''): Integer {
  return Number.isSafeInteger(value) ? (value as number) + 0 : readOtherInteger(value, argument, advice);
}

function readOtherInteger(value: Numeric, argument: string, advice: string): Integer {
  const whole = exactUnits(readAmount(value), 0);
  if (whole !== undefined && !(typeof value === 'string' && value.includes('.'))) return whole;
  const message = `The ${argument} must be a whole number with no decimal point, not ${show(value)}.${advice}`;
  throw invalidArgument(argument, value, message);
}

/** The error for a value that cannot be read as a number. The `advice` is a sentence that says what to do. */
export function invalidAmount(value: unknown, advice: string): MoneyError {
  const shown = show(value);
  return new MoneyError('INVALID_AMOUNT', `Cannot read ${shown} as a number. ${advice}`, { value: shown });
}

/** Turns a float into its text, so that all of its digits are read. It is for a caller who has said how to round. */
export function withAllDigits(value: Numeric): Numeric {
  return typeof value === 'number' && isSafe(value) ? String(value) : value;
}

function readNumber(value: number): Fraction {
  if (Number.isSafeInteger(value)) return { top: value + 0, bottom: 1 };
  if (!isSafe(value))
    throw invalidAmount(
      value,
      'A number must be finite and below 2^53. Pass a larger one as text or as a bigint.',
    );
  const text = String(value);
  if (text.length <= SAFE_DIGITS || Number(value.toPrecision(SAFE_DIGITS)) === value) return readAmount(text);
  throw invalidAmount(
    value,
    'A float with more than 15 digits has lost some. Calculate with a Ratio, as in Ratio.of(1, 3) or Ratio.of(a).add(b), or with the methods of Percent. String(x) keeps these digits.',
  );
}

function readOther(value: unknown): Fraction {
  if (typeof value === 'bigint') return { top: withinLimit(fromBigInt(value)), bottom: 1 };
  checkNotPercent(value);
  const fields = fieldsOf(value);
  const { low, high, unsigned } = fields;
  if (isInt32(low) && isInt32(high) && typeof unsigned === 'boolean')
    return readOther((BigInt(unsigned ? high >>> 0 : high | 0) << 32n) + BigInt(low >>> 0));
  // A decimal's toFixed() could spell out a billion digits before any limit is checked, so it is read as text.
  const isDecimal = typeof fields.toFixed === 'function' || fields._bsontype === 'Decimal128';
  if (isDecimal && typeof fields.toString === 'function') return readAmount(String(value));
  if (markOf(value))
    throw invalidAmount(
      value,
      "One of Mintmark's values, such as money, cannot be used as a plain number. For a Quantity, pass its value.",
    );
  return refuse(value);
}

/** Whether the value is 32 bits, with a sign or without. */
function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value === (value | 0) || value === value >>> 0);
}

function readFractionText(text: string): Fraction {
  const [dividend = '', divisor = '', more] = text.split('/', 3);
  const top = readDecimal(dividend);
  const bottom = readDecimal(divisor);
  return top && bottom && more === undefined ? product(top, reciprocal(bottom, dividend)) : refuse(text);
}

function refuse(value: unknown): never {
  throw invalidAmount(value, 'Write it like "-1234.56".');
}
