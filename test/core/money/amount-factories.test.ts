import { expect, it } from 'vitest';
import { Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { refusal } from '../../support/refusal.js';

it.each([
  ['0.0000000375', '0.0000000375'],
  [3.75e-8, '0.0000000375'],
  ['-13/3', '-13/3'],
  [Ratio.of(2, 6), '1/3'],
  [10n ** 20n, '100000000000000000000'],
])('makes exact money of %s', (given, amount) => {
  expect(USD.exact(given).toJSON()).toEqual({ exactAmount: amount, currency: 'USD' });
});

it.each([0.1 + 0.2, 1 / 3, NaN, '1,5', null, EUR.rounded(1)])(
  'refuses to make exact money of %s',
  (given) => {
    expect(refusal(() => USD.exact(given)).code).toBe('INVALID_AMOUNT');
  },
);

it.each([
  ['rounded', EUR.rounded, ['EUR 15.00', 'EUR 2.00']],
  ['precise', EUR.precise, ['EUR 15.00000000', 'EUR 2.00000000']],
  ['exact', EUR.exact, ['EUR 15', 'EUR 2']],
  ['fromMinorUnits', EUR.fromMinorUnits, ['EUR 0.15', 'EUR 0.02']],
  ['Ratio.of', Ratio.of, ['15', '2']],
])('can hand %s to map, which also passes an index', (_, make, expected) => {
  expect(['15', '2'].map(make).map(String)).toEqual(expected);
});

it('still refuses a number of decimals in place of a mode', () => {
  expect(refusal(() => EUR.precise('1.5', 2)).code).toBe('INVALID_ARGUMENT');
});
