import fc from 'fast-check';
import { ConversionRate } from 'mintmark';
import { EUR, JPY } from 'mintmark/currencies';
import { expect, it } from 'vitest';
import { positive } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

it('the rate between two amounts converts the one into the other', () => {
  fc.assert(
    fc.property(positive, positive, fc.constantFrom(1n, -1n), (cents, yen, sign) => {
      const paid = EUR.fromMinorUnits(sign * cents);
      const rate = ConversionRate.between(paid, JPY.exact(sign * yen), { provider: 'Bank' });
      expect([rate.convert(paid.exact()).amount, rate.provider]).toEqual([String(sign * yen), 'Bank']);
    }),
  );
});

it.each([
  [EUR.zero, JPY.rounded(1)],
  [EUR.rounded(1), JPY.zero],
  [EUR.rounded(-1), JPY.rounded(1)],
  [EUR.rounded(1), EUR.rounded(2)],
])('finds no rate between %s and %s', (paid, received) => {
  expect(refusal(() => ConversionRate.between(paid, received)).code).toBe('INVALID_RATE');
});

it('reports the amount that was received when the signs differ, and not a negative rate', () => {
  const { details } = refusal(() => ConversionRate.between(EUR.rounded(2), JPY.rounded(-300)));
  expect(details).toEqual({ value: 'JPY -300' });
});
