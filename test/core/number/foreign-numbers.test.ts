import { Ratio } from 'mintmark';
import { expect, it } from 'vitest';
import { refusal } from '../../support/refusal.js';

// These have the shapes of a Long and a Decimal128. test/stacks tries the real libraries.
it.each([
  [{ low: 5, high: 0, unsigned: false }, '5'],
  [{ low: -1, high: 0, unsigned: false }, '4294967295'],
  [{ low: 2 ** 32 - 1, high: 1, unsigned: false }, '8589934591'],
  [{ low: -1, high: -1, unsigned: false }, '-1'],
  [{ low: 0, high: 2 ** 31, unsigned: false }, '-9223372036854775808'],
  [{ low: -1, high: -1, unsigned: true }, '18446744073709551615'],
  [{ _bsontype: 'Decimal128', toString: () => '1.50E+3' }, '1500'],
])('reads %j as %s', (value, text) => {
  expect(Ratio.of(value).toString()).toBe(text);
});

it.each([
  ['a Long that does not say whether it is signed', { low: 5, high: 0 }],
  ['a Long with a fraction', { low: 0.5, high: 0, unsigned: false }],
  ['a Long with a half of more than 32 bits', { low: 0, high: 2 ** 32, unsigned: true }],
  ['a Long with a bigint for a half', { low: 5n, high: 0, unsigned: false }],
  ['another type of bson', { _bsontype: 'ObjectId', toString: () => '15' }],
  ['a decimal that has no toString', Object.assign(Object.create(null), { toFixed: () => '1' })],
])('refuses %s', (_, value) => {
  expect(refusal(() => Ratio.of(value)).code).toBe('INVALID_AMOUNT');
});
