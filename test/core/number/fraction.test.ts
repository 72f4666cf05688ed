import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scale } from '../../../src/core/number/scale.js';
import { fromBigInt } from '../../../src/core/number/integer.js';
import { mode, positive, whole } from '../../support/arbitraries.js';
import { Exact, fixed } from '../../support/oracle.js';

it('scale agrees with decimal.js, whether or not the factor fits into the shift', () => {
  const roundNumber = fc
    .tuple(fc.bigInt(0n, 17n), fc.bigInt(0n, 17n), fc.bigInt(-1n, 1n))
    .map(([twos, fives, off]) => 2n ** twos * 5n ** fives + off || 1n);
  const nearLimit = fc
    .tuple(fc.bigInt(0n, 15n), fc.bigInt(-2n, 2n))
    .map(([zeros, off]) => 2n ** 53n / 10n ** zeros + off);
  const term = fc.oneof(whole, nearLimit);
  fc.assert(
    fc.property(
      term,
      term,
      fc.oneof(positive, roundNumber),
      fc.integer({ min: -3, max: 18 }),
      mode,
      (units, top, bottom, shift, how) => {
        const expected = BigInt(fixed(new Exact(`${units * top}e${shift}`).div(`${bottom}`), 0, how));
        expect(
          scale(fromBigInt(units), { top: fromBigInt(top), bottom: fromBigInt(bottom) }, shift, how),
        ).toBe(fromBigInt(expected));
      },
    ),
    { numRuns: 5000 },
  );
});
