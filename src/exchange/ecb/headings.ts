import { normalizeCode } from '../../core/money/definitions/currency-code.js';

/** Words that stand beside a code without changing its meaning, and that `Intl` does not know. */
const USUAL_WORDS = ['rate', 'exchange', 'sterling', 'renminbi', 'fr', 'sfr'];
const WORD = /[\p{L}\d]+|[^\s()[\]_.,:*–—-]/gu;

const wordsByCode = new Map<string, ReadonlySet<string>>();
let currencyNames: Intl.DisplayNames | undefined;

/**
 * Returns the currency that a column's heading names, as in `GBP`, `GBP (£)`, `Pound sterling (GBP)` or `EUR/GBP`. Only
 * the currency's own sign and name may stand beside the code, because `JPY (100)` and `GBP/EUR` may mean other figures.
 */
export function codeInHeading(heading: string): string | undefined {
  if (/^[a-z]{3}$/i.test(heading)) return normalizeCode(heading);

  const words = heading.replace(/^EUR ?(?:[/_-]|to)? ?|\bper (?:EURO?\b|€)/i, '').match(WORD) ?? [];
  const candidates = words.filter((word) => /^[a-z]{3}$/i.test(word));
  const code = [...new Set(candidates)].find((candidate) => {
    const allowed = wordsFor(candidate.toUpperCase());
    return allowed && words.every((word) => allowed.has(word.toLowerCase()));
  });
  return code && normalizeCode(code);
}

/** Returns the words and signs that can stand for a currency, in lower case. An unknown currency has none. */
function wordsFor(currency: string): ReadonlySet<string> | undefined {
  const known = wordsByCode.get(currency);
  if (known) return known;

  const name = englishName(currency);
  if (!name) return undefined;

  const signs = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
    new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
      .format(0)
      .replace(/[\d.]/g, ''),
  );
  const words = new Set([currency, name, ...signs, ...USUAL_WORDS].join(' ').toLowerCase().match(WORD));
  wordsByCode.set(currency, words);
  return words;
}

function englishName(currency: string): string | undefined {
  if (typeof Intl.DisplayNames === 'function') {
    currencyNames ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
    return currencyNames.of(currency);
  }
  // Hermes has no DisplayNames, so the name is taken from a text such as '1 British pound'.
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 0 };
  const name = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'name',
    ...digits,
  })
    .format(1)
    .replace(/^1\s*/, '');
  return name === currency ? undefined : name;
}
