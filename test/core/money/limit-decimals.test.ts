import fc from 'fast-check';
import { EUR } from 'mintmark/currencies';
import { formatPreciseMoney } from 'mintmark/format';
import { expect, it } from 'vitest';
import { decimal, mode } from '../../support/arbitraries.js';
import { fixed, round } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

it('limits the decimals of precise money as decimal.js rounds', () => {
  fc.assert(
    fc.property(decimal(8), fc.nat(10), mode, (amount, decimals, mode) => {
      expect(EUR.precise(amount).limitDecimals(decimals, mode).amount).toBe(
        fixed(round(amount, decimals, mode), 8),
      );
    }),
  );
  expect(EUR.precise('17.30805').limitDecimals(4).amount).toBe('17.30810000');
});

it.each([
  ['17.3', 4, '€17.3000'],
  ['-17', 0, '-€17'],
  ['0.00000001', 10, '€0.0000000100'],
])('pads %s to %i decimals', (amount, decimals, text) => {
  expect(formatPreciseMoney(EUR.precise(amount), 'en-US', { decimals })).toBe(text);
});

it.each([
  [() => formatPreciseMoney(EUR.precise('17.30805'), 'en-US', { decimals: 4 }), 'INEXACT'],
  [() => EUR.precise(1).limitDecimals(-1), 'INVALID_ARGUMENT'],
  [() => EUR.precise(1).limitDecimals(9, 'up'), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
