import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import * as small from 'dinero.js';
import * as big from 'dinero.js/bigint';
import * as bigCurrencies from 'dinero.js/bigint/currencies';
import fc from 'fast-check';
import { CurrencySet, Ratio } from 'mintmark';
import { EUR, HUF, JPY, MGA, USD } from 'mintmark/currencies';
import { fromDinero, fromScaled, toDineroSnapshot, toScaled } from 'mintmark/decimal';
import { describe, expect, it } from 'vitest';
import { MODES, round } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const Wide = Decimal.clone({ precision: 100 });
const scale = fc.integer({ min: 0, max: 30 });

it('reads units at any scale, and writes them at any other as decimal.js rounds', () => {
  fc.assert(
    fc.property(
      fc.bigInt(-(10n ** 30n), 10n ** 30n),
      scale,
      scale,
      fc.constantFrom(...MODES),
      (units, from, to, mode) => {
        const money = fromScaled(units, from, HUF);
        expect(toScaled(money, from)).toBe(units);
        expect(toScaled(money, to, mode)).toBe(
          BigInt(round(new Wide(`${units}e${to - from}`), 0, mode).toFixed()),
        );
      },
    ),
  );
});

describe.each([
  ['number', small, small, Number, []],
  ['bigint', big, bigCurrencies, BigInt, [{ bigint: true }]],
])('with the %s build of Dinero.js', (_, build, its, numberOf, options) => {
  it('reads what toDecimal shows, and gives back an equal object', () => {
    const amount = fc.integer({ min: -(10 ** 12), max: 10 ** 12 });
    fc.assert(
      fc.property(amount, scale, fc.constantFrom(EUR, JPY), (units, decimals, currency) => {
        const object = build.dinero({
          amount: numberOf(units),
          currency: its[currency.code],
          scale: numberOf(decimals % 16),
        });
        const money = fromDinero(object, CurrencySet.of([EUR, JPY]));
        expect(money).toEqual(currency.exact(build.toDecimal(object)));
        expect(fromDinero(build.toSnapshot(object), currency)).toEqual(money);
        const back = build.dinero(toDineroSnapshot(money, ...options));
        expect(build.isZero(build.subtract(back, object))).toBe(true);
      }),
    );
  });

  it('reads a currency that is counted in fifths', () => {
    expect(fromDinero(build.dinero({ amount: numberOf(13), currency: its.MGA }), MGA)).toEqual(
      MGA.exact('2.6'),
    );
  });
});

it('reads a stored snapshot with text for numbers, several bases and no scale', () => {
  const currency = { code: 'eur', base: ['20', '12'], exponent: '1' };
  expect(fromDinero({ amount: '250', currency }, EUR)).toEqual(EUR.exact(Ratio.of(25, 24)));
});

it("keeps the currency's scale, and works as a callback of map", () => {
  expect([EUR.precise(5), EUR.precise('0.125')].map(toDineroSnapshot)).toEqual([
    { amount: 500, currency: small.EUR, scale: 2 },
    { amount: 125, currency: small.EUR, scale: 3 },
  ]);
  expect(toDineroSnapshot(EUR.fromMinorUnits(2n ** 53n), { bigint: true }).amount).toBe(2n ** 53n);
});

it.each([
  ['INEXACT', () => toScaled(EUR.precise('1.001'), 2)],
  ['INEXACT', () => toDineroSnapshot(EUR.exact(1).divide(3))],
  ['LIMIT_EXCEEDED', () => toDineroSnapshot(EUR.fromMinorUnits(2n ** 53n))],
  ['LIMIT_EXCEEDED', () => toDineroSnapshot(EUR.fromMinorUnits(-(2n ** 53n)))],
  ['KIND_MISMATCH', () => toScaled(5, 2)],
  ['CURRENCY_MISMATCH', () => fromDinero(small.dinero({ amount: 1, currency: small.EUR }), USD)],
  ['INVALID_AMOUNT', () => fromDinero({ amount: 2 ** 60, currency: small.EUR }, EUR)],
  ['INVALID_ARGUMENT', () => fromDinero({ amount: 1.5, currency: small.EUR }, EUR)],
  ['INVALID_ARGUMENT', () => fromDinero({ amount: 199, currency: 'EUR', precision: 2 }, EUR)],
  ['INVALID_ARGUMENT', () => fromDinero({ amount: 1, currency: small.EUR, scale: 1e9 }, EUR)],
  ['INVALID_ARGUMENT', () => fromDinero(null, EUR)],
  ['INVALID_ARGUMENT', () => fromScaled('1.5', 2, EUR)],
  ['INVALID_ARGUMENT', () => fromScaled(1, -1, EUR)],
  ['INVALID_ARGUMENT', () => toScaled(EUR.zero, 2, 'up')],
  ['INVALID_ARGUMENT', () => toDineroSnapshot(EUR.zero, { bigInt: true })],
])('refuses with %s: %s', (code, action) => {
  expect(refusal(action).code).toBe(code);
});

it('has a counterpart in the manual for every function that Dinero.js exports', () => {
  const guide = readFileSync('docs/migrating.md', 'utf8');
  const names = Object.keys(small).filter((name) => typeof small[name] === 'function' && /^[a-z]/.test(name));
  expect(names).toContain('halfOdd');
  expect(names.filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
});
