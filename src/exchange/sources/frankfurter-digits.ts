// Frankfurter passes on a bank's digits only in the direction that the bank publishes, and rounds the inverse. Its
// answers do not say which is which, so this file works that out. The rounding rules are those of
// `lib/roundable.rb` in lineofflight/frankfurter. Floats are used to compare the rates, never to compute one.
import type { Board, Posting } from './board.js';

/** By market convention these are priced in US dollars, even by a bank that quotes all others per dollar. */
const PRICED_IN_DOLLARS = ['AUD', 'EUR', 'GBP', 'NZD'];

/**
 * Chooses the rate that the bank published between its home currency and the currency `code`. `perHome` is
 * Frankfurter's rate from home to foreign, taken from `homeBoard`, and `inHome` is its rate from foreign to home.
 */
export function publishedPosting(
  code: string,
  perHome: Posting,
  inHome: Posting | undefined,
  homeBoard: Board,
): Posting {
  if (!inHome) return withoutFloatNoise(perHome);

  const perHomeMayBeDerived = isRoundedInverse(perHome, inHome);
  const isConclusive =
    perHome.date === inHome.date && perHomeMayBeDerived !== isRoundedInverse(inHome, perHome);
  const isInverse = isConclusive ? perHomeMayBeDerived : usuallyPricesInHome(code, homeBoard);
  return withoutFloatNoise(isInverse ? { ...inHome, isInverse } : perHome);
}

/** Most banks publish the price of a foreign unit. One that does not shows it by rates that escaped rounding. */
function usuallyPricesInHome(code: string, { base, postings }: Board): boolean {
  if (base === 'USD' && PRICED_IN_DOLLARS.includes(code)) return true;
  const rates = Array.from(postings.values(), ({ value }) => Number(value)).filter((rate) => rate > 0);
  return rates.every((rate) => roundingsOf(rate).includes(rate));
}

function isRoundedInverse(candidate: Posting, original: Posting): boolean {
  const inverse = 1 / Number(original.value);
  // The service's own float arithmetic can tip a tie either way.
  return [1 - 1e-12, 1 + 1e-12].some((error) =>
    roundingsOf(inverse * error).includes(Number(candidate.value)),
  );
}

/**
 * Returns what Frankfurter may round a rate to. Below 1, older versions keep fixed decimals and newer ones five digits.
 */
function roundingsOf(rate: number): number[] {
  if (rate > 1) return [Number(rate.toFixed(rate > 5000 ? 0 : rate > 80 ? 2 : rate > 20 ? 3 : 4))];
  return [Number(rate.toFixed(rate > 0.0001 ? 5 : 6)), Number(rate.toPrecision(5))];
}

/**
 * Frankfurter divides a price per 100 units in floating point, and older versions pass on the noise: 744.92 becomes
 * 7.449199999999999. This restores a rate of up to 12 digits, which is the limit that newer versions apply.
 */
function withoutFloatNoise(posting: Posting): Posting {
  const rate = Number(posting.value);
  const clean = Number(rate.toPrecision(12));
  const isNoisy = clean !== rate && Math.abs(clean - rate) < rate * 1e-15;
  return isNoisy ? { ...posting, value: String(clean) } : posting;
}
