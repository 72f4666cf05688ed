import fc from 'fast-check';
import { CurrencySet, meaning, Percent } from 'mintmark';
import { EUR, JPY, USD } from 'mintmark/currencies';
import { Gross, Net, TaxDue } from 'mintmark/domain';
import { expect, it } from 'vitest';
import { whole } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const Premium = meaning('premium');
const Levy = meaning('levy', { shareOf: Premium });
const Stamp = meaning('stamp');
const Payable = meaning('payable', { sumOf: [Premium, Levy, Stamp] });
const [premium, levy, stamp] = ['100', '12', '1'].map(EUR.rounded);

it.each([premium, EUR.precise(1), EUR.exact('1/3')])('gives %s a meaning without changing it', (money) => {
  expect([money].map(Premium)[0]).toBe(money);
  expect([money].map(Premium.unwrap)[0]).toBe(money);
});

it('gives a currency or a role set a meaning without changing it', () => {
  const orders = CurrencySet.of([EUR, JPY]).inRole('order');
  expect(Premium.in(EUR)).toBe(EUR);
  expect(Premium.in(orders)).toBe(orders);
});

it('prints as its name, and has shareOf only if it is a share', () => {
  expect(`${Levy}`).toBe('levy');
  expect([Levy, Premium].map((each) => 'shareOf' in each)).toEqual([true, false]);
});

it('takes a share exactly', () => {
  expect(Levy.shareOf(EUR.rounded('0.01'), Percent.fromFraction('1.4999999')).toJSON().exactAmount).toBe(
    '0.014999999',
  );
  expect(String(TaxDue.shareOf(premium, Percent.of(19)))).toBe('EUR 19');
});

it('a sum is the total of its parts, and each part is the remainder of the others', () => {
  fc.assert(
    fc.property(whole, whole, whole, (a, b, c) => {
      const [premium, levy, stamp] = [a, b, c].map(EUR.fromMinorUnits);
      const payable = Payable.sum({ stamp, levy, premium });
      expect(payable.minorUnits).toBe(a + b + c);
      expect(Payable.remainder(Premium, payable, { levy, stamp }).minorUnits).toBe(a);
      expect(Payable.remainder(Stamp, payable, { levy, premium }).minorUnits).toBe(c);
    }),
  );
});

it('keeps the kind of the parts', () => {
  expect(String(Gross.sum({ net: EUR.exact('1/3'), tax: EUR.exact('1/6') }))).toBe('EUR 0.5');
  expect(Gross.remainder(Net, EUR.precise(3), { tax: EUR.precise(1) })).toEqual(EUR.precise(2));
});

it('takes a name that every object has for a name like any other', () => {
  const Total = meaning('total', { sumOf: [meaning('constructor'), meaning('__proto__')] });
  expect(Total.sum({ constructor: premium, ['__proto__']: levy }).amount).toBe('112.00');
  expect(refusal(() => Total.sum({ ['__proto__']: levy })).details.value).toBe('constructor');
});

it.each([
  ['a missing part', () => Payable.sum({ premium, levy }), 'INVALID_ARGUMENT'],
  ['an undefined part', () => Payable.sum({ premium, levy, stamp: undefined }), 'INVALID_ARGUMENT'],
  ['a surplus part', () => Payable.sum({ premium, levy, stamp, fee: stamp }), 'INVALID_ARGUMENT'],
  ['parts in a list', () => Payable.sum([premium, levy, stamp]), 'INVALID_ARGUMENT'],
  [
    'a remainder with a missing part',
    () => Payable.remainder(Premium, premium, { levy }),
    'INVALID_ARGUMENT',
  ],
  [
    'a remainder that is given',
    () => Payable.remainder(Levy, premium, { premium, levy, stamp }),
    'INVALID_ARGUMENT',
  ],
  ['a remainder that is no part', () => Payable.remainder(Net, premium, { levy, stamp }), 'INVALID_ARGUMENT'],
  ['two currencies', () => Payable.sum({ premium, levy, stamp: USD.rounded(1) }), 'CURRENCY_MISMATCH'],
  ['two kinds', () => Payable.sum({ premium, levy, stamp: EUR.precise(1) }), 'KIND_MISMATCH'],
  ['a number as a part', () => Payable.sum({ premium: 1, levy, stamp }), 'KIND_MISMATCH'],
  ['a number as an amount', () => Premium(100), 'KIND_MISMATCH'],
  ['a code as a currency', () => Premium.in('EUR'), 'INVALID_ARGUMENT'],
  ['a blank name', () => meaning(' '), 'INVALID_ARGUMENT'],
  ['an unknown option', () => meaning('fee', { shareof: Premium }), 'INVALID_ARGUMENT'],
  ['a name as a base', () => meaning('fee', { shareOf: 'premium' }), 'INVALID_ARGUMENT'],
  ['an empty sum', () => meaning('total', { sumOf: [] }), 'INVALID_ARGUMENT'],
  ['a repeated part', () => meaning('total', { sumOf: [Levy, meaning('levy')] }), 'INVALID_ARGUMENT'],
])('refuses %s', (_, action, code) => {
  expect(refusal(action).code).toBe(code);
});

it('names every part when one is missing, and only the surplus one when there are too many', () => {
  const partsNamedBy = (parts) =>
    new Set(refusal(() => Payable.sum(parts)).message.match(/premium|levy|stamp|fee/g));
  expect(partsNamedBy({ premium, levy })).toEqual(new Set(['premium', 'levy', 'stamp']));
  expect(partsNamedBy({ premium, levy, stamp, fee: stamp })).toEqual(new Set(['fee']));
});
