import { Ratio } from '../number/ratio.js';
import { frameOf, type Frame } from './frame.js';
import { intlParts, type FormatPart } from './intl.js';

/** A unit that a report keeps to. */
export interface FixedUnit {
  /** A decimal in this unit, rounded. */
  measure(decimal: string): string;
  /** The locale's word for it, on each side of the number. */
  readonly before: readonly FormatPart[];
  readonly after: readonly FormatPart[];
}

const UNITS = {
  thousands: { size: 1000, decimals: 0, letter: 'K' },
  millions: { size: 1_000_000, decimals: 1, letter: 'M' },
};

/** Thousands or millions in a locale's words. One that counts otherwise, as Japanese does, gets K or M. */
export function fixedUnit(name: keyof typeof UNITS, locale: string): FixedUnit {
  const { size, decimals, letter } = UNITS[name];
  const spell = (compactDisplay: 'short' | 'long'): Frame =>
    frameOf(
      intlParts(locale, { notation: 'compact', compactDisplay, numberingSystem: 'latn' }, `${20 * size}`),
    );
  const word = [spell('short'), spell('long')].find(
    ({ number }) => number.length === 1 && number[0]?.value === '20',
  );
  return {
    measure: (decimal) => Ratio.of(decimal, size).toFixed(decimals, 'halfExpand'),
    before: word?.before ?? [],
    after: word?.after ?? [{ type: 'compact', value: letter }],
  };
}
