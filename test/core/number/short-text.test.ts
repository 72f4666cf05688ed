import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readShortUnits } from '../../../src/core/number/decimal-text.js';
import { form } from '../../support/bigint-rounding.js';

/** What `readShortUnits` promises, written with a pattern and bigints. */
function byTheBook(text, decimals) {
  const [, whole, fraction = ''] = /^(-?\d+|-?(?=\.))(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined || text.length > 15 || fraction.length > decimals) return undefined;
  return form(BigInt(whole + fraction.padEnd(decimals, '0')));
}

it.each([
  ['-19.9', 2, -1990],
  ['.5', 1, 5],
  ['007', 0, 7],
  ['-0', 2, 0],
  ['-0.00', 2, 0],
  ['999999999999999', 0, 999_999_999_999_999],
  ['900719925474099', 1, 9_007_199_254_740_990],
  ['900719925474100', 1, 9_007_199_254_741_000n],
  ['1', 15, 1e15],
  ['-1', 16, -(10n ** 16n)],
])('reads %j at %i decimals as %s units', (text, decimals, units) => {
  expect(readShortUnits(text, decimals)).toBe(units);
});

// In ASCII, '/' and ':' stand on either side of the digits.
it.each([
  '',
  '-',
  '.',
  '-.',
  '5.',
  '1.2.',
  '1.2.3',
  '1.234',
  '+1',
  '1-',
  '1e2',
  '1/2',
  '1:',
  '1'.repeat(16),
  1,
  null,
])('leaves %j to the full reader', (text) => {
  expect(readShortUnits(text, 2)).toBeUndefined();
});

it('reads any text as bigints do, or leaves it to the full reader', () => {
  const text = fc.oneof(
    fc.stringMatching(/^-?\d{0,16}(\.\d{0,9})?$/),
    fc.string({ unit: fc.constantFrom(...'00123456789..-+e/: ١'), maxLength: 17 }),
  );
  fc.assert(
    fc.property(text, fc.nat(20), (value, decimals) => {
      expect(readShortUnits(value, decimals)).toBe(byTheBook(value, decimals));
    }),
    { numRuns: 3000 },
  );
});
