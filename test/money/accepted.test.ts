import { expect, it } from 'vitest';
import { CurrencySet, defineCurrency } from 'mintmark';
import { EUR, JPY, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import { acceptAmount, acceptCode, checkAccepted, listAccepted } from '../../src/money/checks/accepted.js';
import { refusal } from '../support/refusal.js';

const SET = CurrencySet.of([EUR, JPY]);

it('accepts one currency, or those of a set', () => {
  expect([listAccepted(EUR), listAccepted(SET)]).toEqual([[EUR], [EUR, JPY]]);
  expect([acceptCode(EUR, 'eur'), acceptCode(SET, 'jpy')]).toEqual([EUR, JPY]);
  expect([EUR, SET].map((accepted) => checkAccepted(RoundedEUR(1), 'rounded', accepted, 'store'))).toEqual([
    undefined,
    undefined,
  ]);
});

it('accepts the decimals that each kind holds', () => {
  expect([acceptAmount('rounded', EUR, '1.99'), acceptAmount('precise', EUR, '1.999')]).toEqual([
    RoundedEUR('1.99'),
    PreciseEUR('1.999'),
  ]);
});

it.each([
  [
    () => listAccepted('EUR'),
    'INVALID_ARGUMENT',
    'The currency must be a Currency or a CurrencySet, not "EUR".',
    {},
  ],
  [
    () => acceptCode(EUR, 'USD'),
    'CURRENCY_MISMATCH',
    'The currency must be EUR, not "USD".',
    { expected: 'EUR', actual: 'USD' },
  ],
  [() => acceptCode(EUR, 978), 'CURRENCY_MISMATCH', 'not 978', { actual: '978' }],
  [
    () => acceptAmount('rounded', EUR, '1.999'),
    'INEXACT',
    '"1.999" has more than the 2 decimals of rounded EUR.',
    { value: '"1.999"' },
  ],
  [() => acceptAmount('precise', EUR, '1e-9'), 'INEXACT', 'the 8 decimals of precise EUR', {}],
  [
    () => checkAccepted(PreciseEUR(1), 'rounded', EUR, 'store'),
    'KIND_MISMATCH',
    'Cannot store EUR 1.00000000',
    {},
  ],
  [
    () => checkAccepted(USD.rounded(1), 'rounded', EUR, 'store'),
    'CURRENCY_MISMATCH',
    'Cannot store USD 1.00 as EUR: convert it first.',
    {},
  ],
  [
    () => checkAccepted(defineCurrency({ ...EUR, context: 'A' }).rounded(1), 'rounded', SET, 'store'),
    'CURRENCY_MISMATCH',
    'EUR in A',
    {},
  ],
])('refuses %s', (action, code, message, details) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message), details });
});
