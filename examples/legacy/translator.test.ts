import { expect, it } from 'vitest';
import { toSale } from './translator.js';

const record = (type: string, ccy: string, amount: string) => ({
  docno: '7',
  posted: '2026-04-13',
  type,
  ccy,
  amount,
});

it.each([
  [record('INV', '978', '1.234,5'), undefined, '1234.50', 'EUR'],
  [record('crn', 'usd', '$12'), undefined, '-12.00', 'USD'],
  [record('INV', '414.0', '1,234'), ',', '1.234', 'KWD'],
])('translates %j', (given, decimalSeparator, amount, currency) => {
  expect(toSale(given, decimalSeparator)).toEqual({
    reference: '7',
    bookedOn: '2026-04-13',
    net: { amount, currency },
  });
});

it.each([
  [record('INV', '392', '12,5'), 'more than the 0 decimals'],
  [record('INV', '414', '1,234'), 'could be 1234 or 1.234'],
  [record('CRN', '978', '-5'), 'zero or more'],
  [record('INV', '276', '5'), 'Unknown currency'],
  [record('PAY', '978', '5'), 'INV or CRN'],
])('refuses %j', (given, message) => {
  expect(() => toSale(given)).toThrow(message);
});
