import { expect, it } from 'vitest';
import { Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { fromScaled } from 'mintmark/decimal';
import { fromProcessorUnits } from 'mintmark/payments';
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
  ['fromMajorUnits', EUR.fromMajorUnits, ['EUR 15.00', 'EUR 2.00']],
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

it('reads a number in the unit that the call names', () => {
  expect([EUR.fromMajorUnits(1999), EUR.fromMinorUnits(1999), EUR.fromMajorUnits(19.99)].map(String)).toEqual(
    ['EUR 1999.00', 'EUR 19.99', 'EUR 19.99'],
  );
  expect(refusal(() => EUR.fromMajorUnits(1.999)).code).toBe('INEXACT');
});

it.each([
  EUR.fromMinorUnits,
  (units) => fromScaled(units, 2, EUR),
  (units) => fromProcessorUnits(units, EUR, 'stripe'),
])('takes no text with a decimal point for a count (%#)', (read) => {
  expect(read('2000').roundTo('0.01').amount).toBe('20.00');
  for (const text of ['20.00', '20.0', '2.0e3'])
    expect(refusal(() => read(text)).code).toBe('INVALID_ARGUMENT');
});

it.each([EUR.rounded(1), EUR.exact(1), [EUR.precise(1)], Ratio.of(1)])(
  'refuses toLocaleString on %s',
  (...values) => {
    expect(refusal(() => values.toLocaleString('de-DE')).message).toContain('formatMoney()');
  },
);
