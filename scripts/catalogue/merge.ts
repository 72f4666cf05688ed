import type { CatalogueEntry } from '../../src/currencies/catalogue/entry.js';
import { Ratio } from '../../src/core/index.js';
import type { CldrCurrencyData, CldrFraction, CldrSymbols, IsoRow } from './sources.js';

/** The publishers' files, read. */
export interface Sources {
  readonly current: readonly IsoRow[];
  readonly withdrawn: readonly IsoRow[];
  readonly cldr: CldrCurrencyData;
  readonly symbols: CldrSymbols;
}

const TOKENS: readonly CatalogueEntry[] = [
  { code: 'BTC', name: 'Bitcoin', exponent: 8, symbol: '₿' },
  { code: 'ETH', name: 'Ether', exponent: 18 },
  { code: 'USDC', name: 'USD Coin', exponent: 6 },
  { code: 'USDT', name: 'Tether', exponent: 6 },
];

const CASH_STEPS_THAT_CLDR_LACKS: Readonly<Record<string, string>> = { AUD: '0.05', NZD: '0.10' };

/** The catalogue as the sources have it today, by code. */
export function entriesFrom({ current, withdrawn, cldr, symbols }: Sources): CatalogueEntry[] {
  // Of a code's rows the last one wins: a current row, or else the latest withdrawal.
  const rows = [...withdrawn].sort((a, b) => a.withdrawal.localeCompare(b.withdrawal)).concat(current);
  const entries = new Map(TOKENS.map((token) => [token.code, token]));

  for (const { code, name, numeric, digits, withdrawal } of rows) {
    const fraction = cldr.fractions[code] ?? cldr.fractions.DEFAULT;
    const exponent = withdrawal ? Number(fraction?._digits) : digits;
    const symbol = symbols[code]?.symbol ?? code;
    const cashStep = CASH_STEPS_THAT_CLDR_LACKS[code] ?? cashStepOf(fraction, exponent);
    entries.set(code, {
      code,
      name,
      ...(exponent !== undefined && { exponent }),
      ...(numeric !== undefined && { numeric }),
      ...(symbol !== code && { symbol }),
      ...(cashStep !== undefined && { cashStep }),
      ...(withdrawal !== '' && { withdrawn: true }),
    });
  }
  return [...entries.values()].sort(byCode);
}

/** Takes the fresh facts, but keeps every released currency with its digits and cash step. */
export function keepReleased(
  released: readonly CatalogueEntry[],
  fresh: readonly CatalogueEntry[],
): { entries: CatalogueEntry[]; notes: string[] } {
  const entries = new Map(fresh.map((entry) => [entry.code, entry]));
  const notes: string[] = [];

  for (const old of released) {
    const now = entries.get(old.code);
    if (!now) {
      notes.push(`${old.code} is in neither list: kept, as withdrawn.`);
      entries.set(old.code, { ...old, withdrawn: true });
    } else if (
      old.exponent !== undefined &&
      (now.exponent !== old.exponent || now.cashStep !== old.cashStep)
    ) {
      notes.push(
        `${old.code} now has ${now.exponent} digits and cash step ${now.cashStep ?? 'none'}: kept as released.`,
      );
      const { cashStep, ...rest } = now;
      entries.set(old.code, {
        ...rest,
        exponent: old.exponent,
        ...(old.cashStep && { cashStep: old.cashStep }),
      });
    }
  }
  return { entries: [...entries.values()].sort(byCode), notes };
}

/** Each country's legal tender: what CLDR has in use there, as far as ISO's current list has it too. */
export function tenderFrom({ current, cldr }: Pick<Sources, 'current' | 'cldr'>): Record<string, string[]> {
  const payable = new Set(current.filter(({ digits }) => digits !== undefined).map(({ code }) => code));
  const countries = Object.entries(cldr.region).map(([country, history]): [string, string[]] => [
    country,
    history
      .flatMap((period) => Object.entries(period))
      .filter(([code, { _to, _tender }]) => payable.has(code) && _to === undefined && _tender !== 'false')
      .map(([code]) => code),
  ]);
  // CLDR lists the European Union as a region of its own.
  return Object.fromEntries(countries.filter(([country, codes]) => codes.length > 0 && country !== 'EU'));
}

/**
 * CLDR counts cash rounding in units of the last cash digit, where 0 means one such unit. With no cash digits
 * its ordinary digits count, which for IDR, HUF and others are fewer than ISO's.
 */
function cashStepOf(fraction: CldrFraction | undefined, exponent: number | undefined): string | undefined {
  if (exponent === undefined || !fraction) return undefined;
  const digits = Number(fraction._cashDigits ?? fraction._digits);
  const step = Ratio.of(Math.max(Number(fraction._cashRounding ?? 0), 1), 10 ** digits);
  return step.compare(Ratio.of(1, 10 ** exponent)) > 0 ? step.toFixed(exponent, 'trunc') : undefined;
}

function byCode(a: CatalogueEntry, b: CatalogueEntry): number {
  return a.code < b.code ? -1 : 1;
}
