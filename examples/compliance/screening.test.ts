import { expect, it } from 'vitest';
import { screen } from './screening.js';

it.each([
  ['DE', '9999.99', 'EUR', 'cleared'],
  ['de', '-10000.00', 'EUR', 'needs review'],
  ['CH', '6000.00', 'CHF', 'cleared'],
  ['CH', '6000.00', 'EUR', 'needs review'],
  ['CH', '1.00', 'USD', 'currency not allowed'],
  ['US', '9000.01', 'USD', 'cleared'],
  ['US', '9000.00', 'USD', 'needs review'],
  ['JP', '2000001', 'JPY', 'needs review'],
  ['FR', '1.00', 'EUR', 'no policy'],
])('in %s, calls %s %s: %s', (market, amount, currency, verdict) => {
  expect(screen(market, { amount, currency })).toBe(verdict);
});
