// Arithmetic that keeps fractions in lowest terms. No size limit applies here, so it also serves for intermediate values.
import { MARK, type MaybeMarked } from '../marks/mark.js';
import { reciprocal, type Fraction } from './fraction.js';
import { gcd, gcdOfSmall } from './gcd.js';
import { add, isSafe, multiply, negate, quotient, type Integer } from './integer.js';

/** Returns the same value in lowest terms. A `Ratio` is returned as it is. */
export function lowestTerms(fraction: Fraction): Fraction {
  const { top, bottom } = fraction;
  if (bottom === 1 || (fraction as MaybeMarked)?.[MARK] === 'ratio') return fraction;
  const common = gcd(top, bottom);
  return { top: cancel(top, common), bottom: cancel(bottom, common) };
}

/**
 * Returns `a + b`. The operands must be in lowest terms, and so is the result. Only a factor that the denominators share
 * can cancel (Knuth's method), so adding a short fraction to a long one needs no gcd of two long numbers.
 */
export function reducedSum(a: Fraction, b: Fraction): Fraction {
  const shared = gcd(a.bottom, b.bottom);
  const restOfA = cancel(a.bottom, shared);
  const top = add(multiply(a.top, cancel(b.bottom, shared)), multiply(b.top, restOfA));
  const common = shared === 1 ? 1 : gcd(top, shared);
  return { top: cancel(top, common), bottom: multiply(restOfA, cancel(b.bottom, common)) };
}

/** Returns `a - b`. The operands must be in lowest terms, and so is the result. */
export function reducedDifference(a: Fraction, b: Fraction): Fraction {
  return reducedSum(a, { top: negate(b.top), bottom: b.bottom });
}

/**
 * Returns `a × b`. The operands must be in lowest terms, and so is the result. Each numerator is cancelled against the
 * other denominator first, so multiplying a long fraction by a short one needs no gcd of two long numbers.
 */
export function reducedProduct(a: Fraction, b: Fraction): Fraction {
  const first = gcd(a.top, b.bottom);
  const second = gcd(b.top, a.bottom);
  return {
    top: multiply(cancel(a.top, first), cancel(b.top, second)),
    bottom: multiply(cancel(a.bottom, second), cancel(b.bottom, first)),
  };
}

/** Returns `a × b` in lowest terms for any everyday fractions, with a single gcd. It returns `undefined` for all others. */
export function productQuickly(a: Fraction, b: Fraction): Fraction | undefined {
  if (typeof a.top !== 'number' || typeof a.bottom !== 'number') return undefined;
  if (typeof b.top !== 'number' || typeof b.bottom !== 'number') return undefined;
  const top = a.top * b.top + 0;
  const bottom = a.bottom * b.bottom;
  if (!isSafe(top) || bottom >= 2 ** 31) return undefined;
  const common = gcdOfSmall(bottom, Math.abs(top - Math.trunc(top / bottom) * bottom));
  return { top: top / common, bottom: bottom / common };
}

/**
 * Returns `a ÷ b`. The operands must be in lowest terms, and so is the result.
 *
 * @throws `DIVISION_BY_ZERO` if `b` is zero. The error names `dividend`.
 */
export function reducedQuotient(a: Fraction, b: Fraction, dividend: unknown): Fraction {
  return reducedProduct(a, reciprocal(b, dividend));
}

/** Divides a term by one of its factors. The factor is usually 1, which needs no division. */
function cancel(term: Integer, factor: Integer): Integer {
  return factor === 1 ? term : quotient(term, factor);
}
