import { Ratio } from '../../core/number/ratio.js';
import { frameOf, type Frame } from '../locale/frame.js';
import { intlParts, type FormatPart } from '../locale/intl.js';

/** A unit, such as thousands, in which every figure of a report is written. */
export interface FixedUnit {
  /** Converts decimal text to this unit, and rounds it. */
  measure(decimal: string): string;
  /** The parts of the locale's word for the unit that go before the number. `after` holds those that follow it. */
  readonly before: readonly FormatPart[];
  readonly after: readonly FormatPart[];
}

const UNITS = {
  thousands: { size: 1000, decimals: 0, letter: 'K' },
  millions: { size: 1_000_000, decimals: 1, letter: 'M' },
};

/**
 * Returns the unit of thousands or millions with a locale's word for it. A locale that has no such word gets K or M.
 * Japanese, for example, counts in ten thousands.
 */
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
