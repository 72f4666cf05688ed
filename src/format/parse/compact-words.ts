import { BoundedCache } from '../locale/bounded-cache.js';
import { fixedUnit } from '../write/compact.js';
import { intlParts, NEUTRAL_CODE, type FormatPart } from '../locale/intl.js';
import { labelOf } from './symbols.js';
import type { Tokens } from './tokenize.js';

const STYLES: readonly Intl.NumberFormatOptions[] = [{}, { style: 'currency', currency: NEUTRAL_CODE }];

/** A figure of each size from thousands to trillions, in the plural forms that short words have. */
const SAMPLES = /* @__PURE__ */ Array.from({ length: 12 }, (_, index) =>
  ['1', '2', '5'].map((digit) => digit + '0'.repeat(index + 3)),
).flat();

/** A locale's words for thousands and more, by the side of the number that they stand on. */
type CompactWords = Readonly<Record<'before' | 'after', readonly string[]>>;

const wordsByLocale = /* @__PURE__ */ new BoundedCache<CompactWords>(100);

/**
 * Whether a label could be a locale's word for thousands or more. Some currencies have such a symbol, as the kyat has K
 * and the leu has L. A compact figure has at most one decimal, so a lone label beside two decimals is a symbol.
 */
export function mayBeCompact({ prefix, suffix, entry, number }: Tokens, locale: string): boolean {
  const isAuto = locale === 'auto';
  if (!(prefix || suffix || entry) || (!(prefix && suffix) && (isAuto || /[.,٫]\d\d$/.test(number))))
    return false;
  return (isAuto ? ['en', 'en-IN'] : [locale])
    .map(wordsOf)
    .some(
      ({ before, after }) =>
        (entry === 'credit' && after.includes('cr')) ||
        after.some((word) => `${suffix} `.startsWith(`${word} `)) ||
        before.some((word) => ` ${prefix}`.endsWith(` ${word}`)),
    );
}

function wordsOf(locale: string): CompactWords {
  return wordsByLocale.get(locale, () => {
    const frames = [
      ...STYLES.flatMap((style) =>
        SAMPLES.map((sample) => sidesOf(intlParts(locale, { ...style, notation: 'compact' }, sample))),
      ),
      fixedUnit('thousands', locale),
      fixedUnit('millions', locale),
    ];
    const wordsAt = (side: keyof CompactWords): string[] => [
      ...new Set(
        frames
          .flatMap((frame) => frame[side])
          .flatMap(({ type, value }) => (type === 'compact' ? labelOf(value) : [])),
      ),
    ];
    return { before: wordsAt('before'), after: wordsAt('after') };
  });
}

function sidesOf(parts: readonly FormatPart[]): Record<keyof CompactWords, readonly FormatPart[]> {
  const start = parts.findIndex(({ type }) => type === 'integer');
  return { before: parts.slice(0, start), after: parts.slice(start) };
}
