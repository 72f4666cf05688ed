import fc from 'fast-check';
import { defineCurrency, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { describe, expect, it } from 'vitest';
import { hasWholeUnitsIn } from '../../../src/core/money/checks/operands.js';
import { whole } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const MAX_SAFE = 2n ** 53n - 1n;
const COPY = defineCurrency({ ...EUR });

describe.each([
  ['rounded', RoundedMoney, (units, currency = EUR) => currency.fromMinorUnits(units)],
  ['precise', PreciseMoney, (units, currency = EUR) => currency.precise(`${units}e-8`)],
])('a sum of %s money', (kind, Class, of) => {
  function check(units) {
    const total = units.reduce((a, b) => a + b, 0n);
    // Every third amount has an equal currency that is another object, which the quick test does not pass.
    const amounts = units.map((value, index) => of(value, index % 3 === 2 ? COPY : EUR));
    expect(Class.sum(EUR, amounts.values())).toEqual(of(total));
  }

  it.each([
    ['stops at the last safe integer', [MAX_SAFE - 1n, 1n]],
    ['passes 2^53', [MAX_SAFE, 1n, 1n]],
    ['passes -2^53', [-MAX_SAFE, -2n]],
    ['passes 2^53 and comes back', [MAX_SAFE, 2n, -MAX_SAFE]],
    ['cancels to zero', [-(2n ** 64n), -1n, 2n ** 64n, 1n]],
  ])('is exact when it %s', (_, units) => check(units));

  it('is the total of the units in bigints', () => {
    fc.assert(fc.property(fc.array(whole), check));
  });

  it.each([
    ['null', () => null],
    ['a plain object with the same fields', () => ({ ...of(1) })],
    ['units that became text', () => Object.assign(of(1), { units: '1' })],
    ['units that are not whole', () => Object.assign(of(1), { units: 0.5 })],
    ['units that lost digits', () => Object.assign(of(1), { units: 2 ** 53 })],
  ])('refuses %s after a good amount', (_, make) => {
    expect(refusal(() => Class.sum(EUR, [of(1), make()]))).toMatchObject({
      code: 'KIND_MISMATCH',
      details: { expected: kind, actual: 'not money' },
    });
  });

  it('spares the full checks only for amounts in the very same currency object, of any size', () => {
    const amounts = [of(1), of(2n ** 64n), of(1, COPY), of(1).exact()];
    expect(amounts.map((amount) => hasWholeUnitsIn(amount, EUR))).toEqual([true, true, false, false]);
  });

  it('refuses another currency, even a zero', () => {
    expect(refusal(() => Class.sum(EUR, [of(0, USD)])).details).toEqual({ expected: 'EUR', actual: 'USD' });
  });
});
