import { show } from '../errors/show.js';
import type { Fraction } from './fraction.js';
import { abs, fromBigInt, multiply, negate, powerOfTen, type Integer } from './integer.js';
import { limitExceeded, MAX_EXPONENT, MAX_TEXT_LENGTH } from './limits.js';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const SAFE_DIGITS = 15;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Reads `[+-]digits[.digits][e[+-]digits]`, or gives `undefined` for any other text. */
export function readDecimal(text: string): Fraction | undefined {
  return readShortDecimal(text) ?? readAnyDecimal(text);
}

/** Reads everyday text, such as '-19.99', in one pass and with no string or bigint made on the way. */
function readShortDecimal(text: string): Fraction | undefined {
  const { length } = text;
  if (length > SAFE_DIGITS) return undefined;

  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let decimals = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >>> 0 <= 9) digits = digits * 10 + digit;
    else if (digit === POINT - ZERO && decimals === 0 && index < length - 1) decimals = length - 1 - index;
    else return undefined;
  }
  return length > start ? { top: start ? 0 - digits : digits, bottom: powerOfTen(decimals) } : undefined;
}

function readAnyDecimal(text: string): Fraction | undefined {
  if (text.length > MAX_TEXT_LENGTH) throw limitExceeded(show(text), MAX_TEXT_LENGTH, 'characters');
  const match = DECIMAL.exec(text);
  if (!match) return undefined;

  const [, sign, whole = '', decimals = '', exponent = 0] = match;
  if (Math.abs(Number(exponent)) > MAX_EXPONENT)
    throw limitExceeded(show(text), MAX_EXPONENT, 'in its exponent');

  const digits = fromBigInt(BigInt(whole + decimals));
  const shift = Number(exponent) - decimals.length;
  return {
    top: multiply(sign === '-' ? negate(digits) : digits, powerOfTen(Math.max(shift, 0))),
    bottom: powerOfTen(Math.max(-shift, 0)),
  };
}

/** Writes scaled units with all their decimals: 5 at 2 decimals is '0.05'. */
export function writeDecimal(units: Integer, decimals: number): string {
  if (decimals === 0) return String(units);
  const digits = String(abs(units)).padStart(decimals + 1, '0');
  return `${units < 0 ? '-' : ''}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** Drops the zeros that end the decimals, and then a bare point. The text must have a point. */
export function trimZeros(text: string): string {
  // The look-behind starts a match only where a run of zeros does, which keeps the time linear.
  return text.replace(/\.?(?<!0)0+$/, '');
}
