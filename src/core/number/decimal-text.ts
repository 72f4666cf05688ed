import { show } from '../errors/show.js';
import type { Fraction } from './fraction.js';
import { abs, fromBigInt, multiply, negate, powerOfTen, type Integer } from './integer.js';
import { limitExceeded, MAX_EXPONENT, MAX_TEXT_LENGTH } from './limits.js';

/** A `number` holds every decimal of so many digits. */
export const SAFE_DIGITS = 15;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Reads `[+-]digits[.digits][e[+-]digits]`, or gives `undefined` for any other text. */
export function readDecimal(text: string): Fraction | undefined {
  return readShortDecimal(text) ?? readAnyDecimal(text);
}

function readShortDecimal(text: string): Fraction | undefined {
  if (text.length > SAFE_DIGITS) return undefined;
  // On text this short, a loop is quicker than a call of indexOf.
  let point = text.length - 1;
  while (point >= 0 && text.charCodeAt(point) !== POINT) point--;
  const decimals = point < 0 ? 0 : text.length - 1 - point;
  const top = readShortUnits(text, decimals);
  return top === undefined ? undefined : { top, bottom: powerOfTen(decimals) };
}

/**
 * Reads everyday text in units of a given decimal, so that '-19.9' at 2 decimals is -1990. It takes one pass, and makes
 * no string or object. It returns `undefined` for any other value, and for text that has more decimals.
 */
export function readShortUnits(text: unknown, decimals: number): Integer | undefined {
  if (typeof text !== 'string' || text.length > SAFE_DIGITS) return undefined;

  const { length } = text;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let written = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >>> 0 <= 9) digits = digits * 10 + digit;
    else if (digit === POINT - ZERO && written === 0 && index < length - 1) written = length - 1 - index;
    else return undefined;
  }
  if (length === start || written > decimals) return undefined;
  return multiply(start ? 0 - digits : digits, powerOfTen(decimals - written));
}

function readAnyDecimal(text: string): Fraction | undefined {
  if (text.length > MAX_TEXT_LENGTH) {
    throw limitExceeded(
      MAX_TEXT_LENGTH,
      `The text ${show(text)} is longer than the limit of ${MAX_TEXT_LENGTH} characters.`,
    );
  }
  const match = DECIMAL.exec(text);
  if (!match) return undefined;

  const [, sign, whole = '', decimals = '', exponent = 0] = match;
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw limitExceeded(MAX_EXPONENT, `The exponent of ${show(text)} is past the limit of ±${MAX_EXPONENT}.`);
  }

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
