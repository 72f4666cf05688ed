import { expect, it } from 'vitest';
import { CurrencySet, defineCurrency } from 'mintmark';
import { EUR, JPY, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  checkAcceptedCurrency,
  listAccepted,
} from '../../../src/core/money/checks/accepted.js';
import { refusal } from '../../support/refusal.js';

const SET = CurrencySet.of([EUR, JPY]);
const RULE = 'The column holds rounded euros.';

it('accepts one currency, or those of a set', () => {
  expect([listAccepted(EUR), listAccepted(SET)]).toEqual([[EUR], [EUR, JPY]]);
  expect([acceptCode(EUR, 'eur'), acceptCode(SET, 'jpy')]).toEqual([EUR, JPY]);
  expect([EUR, SET].map((accepted) => checkAccepted(RoundedEUR(1), 'rounded', accepted, RULE))).toEqual([
    undefined,
    undefined,
  ]);
});

it('accepts an equal copy of a currency, and not that of another context', () => {
  const check = (facts) => () => checkAcceptedCurrency(defineCurrency({ ...EUR, ...facts }), SET, RULE);
  expect(check({})).not.toThrow();
  expect(refusal(check({ context: 'Sales' })).code).toBe('CURRENCY_MISMATCH');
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
    'or a CurrencySet',
    { argument: 'currency', value: '"EUR"' },
  ],
  [
    () => acceptCode(EUR, 'USD'),
    'CURRENCY_MISMATCH',
    'The currency must be EUR, not "USD".',
    { expected: 'EUR', actual: 'USD' },
  ],
  [() => checkAccepted(null, 'rounded', SET, RULE), 'KIND_MISMATCH', RULE, { actual: 'not money' }],
  [() => acceptCode(EUR, 978), 'CURRENCY_MISMATCH', 'not 978', { actual: '978' }],
  [
    () => acceptAmount('rounded', EUR, '1.999'),
    'INEXACT',
    '"1.999" has more than the 2 decimals of rounded EUR.',
    { value: '"1.999"' },
  ],
  [() => acceptAmount('precise', EUR, '1e-9'), 'INEXACT', 'the 8 decimals of precise EUR', {}],
  [
    () => checkAccepted(PreciseEUR(1), 'rounded', EUR, RULE),
    'KIND_MISMATCH',
    RULE,
    { expected: 'rounded', actual: 'precise' },
  ],
  [
    () => checkAccepted(USD.rounded(1), 'rounded', EUR, RULE),
    'CURRENCY_MISMATCH',
    RULE,
    { expected: 'EUR', actual: 'USD' },
  ],
  [
    () => checkAccepted(defineCurrency({ ...EUR, context: 'A' }).rounded(1), 'rounded', SET, RULE),
    'CURRENCY_MISMATCH',
    'EUR in A',
    {},
  ],
])('refuses %s', (action, code, message, details) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message), details });
});
