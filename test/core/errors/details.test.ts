// Programs read `details`, so unlike the wording of a message they must not change.
import { ConversionRate, CurrencySet, defineCurrency, ExactMoney, meaning, RoundedMoney } from 'mintmark';
import { EUR, RoundedEUR, USD } from 'mintmark/currencies';
import { expect, it } from 'vitest';
import { refusal } from '../../support/refusal.js';

const euro = RoundedEUR('1');
const set = CurrencySet.of([EUR]);
const rate = ConversionRate.of(EUR, USD, '1.2');
const [Net, Tax] = [meaning('net'), meaning('tax')];
const Gross = meaning('gross', { sumOf: [Net, Tax] });
const chip = (facts) => defineCurrency({ code: 'CHIP', exponent: 2, ...facts });

it.each([
  ['number of parts', '0', () => euro.split(0)],
  ['weight', '-1', () => euro.allocate([-1, 2])],
  ['sum of the weights', '0', () => euro.allocate([0, 0])],
  ['strategy', '"fair"', () => euro.allocate([1], { strategy: 'fair' })],
  ['step', '0', () => euro.roundTo(0)],
  ['lower bound', 'EUR 1.00', () => euro.clamp(euro, euro.negate())],
  ['operand', 'EUR 1.00', () => Number(euro)],
  ['rounding mode', '"up"', () => EUR.precise(1).multiply(2, 'up')],
  ['currency', '"EUR"', () => ExactMoney.sum('EUR', [])],
  ['amounts', '5', () => RoundedMoney.sum(EUR, 5)],
  ['next rate', '2', () => rate.chain(2)],
  ['cases', 'null', () => set.match(euro, null)],
  ['cases', 'EUR', () => set.match(euro, {})],
  ['table', 'null', () => set.inRole('order').amounts(null)],
  ['table', 'EUR', () => set.inRole('order').amounts({})],
  ['name', '5', () => meaning(5)],
  ['shareOf', '"net"', () => meaning('tax', { shareOf: 'net' })],
  ['sumOf', 'an array', () => meaning('gross', { sumOf: [] })],
  ['sumOf', '"net"', () => meaning('gross', { sumOf: ['net'] })],
  ['sumOf', '"tax"', () => meaning('gross', { sumOf: [Tax, Tax] })],
  ['parts', 'null', () => Gross.sum(null)],
  ['parts', 'tax', () => Gross.sum({ net: euro })],
  ['remainder', '"net"', () => Gross.remainder('net', euro, { tax: euro })],
  ['part', '"gross"', () => Gross.remainder(Gross, euro, { net: euro, tax: euro })],
  ['case for EUR', '5', () => set.match(euro, { EUR: 5 })],
])('names the argument %j and its value %s', (argument, value, action) => {
  const { code, details } = refusal(action);
  expect([code, details]).toEqual(['INVALID_ARGUMENT', { argument, value }]);
});

it.each([
  ['INEXACT', { value: '"1.999"' }, () => EUR.rounded('1.999')],
  ['INEXACT', { value: '1.00' }, () => euro.allocate([1], { step: '0.03' })],
  ['INVALID_RATE', { value: '0' }, () => ConversionRate.of(EUR, USD, 0)],
  ['INVALID_RATE', { value: '0' }, () => rate.multiply(0)],
  ['INVALID_CURRENCY', { field: 'Precision', value: 'Precision' }, () => chip({ Precision: 9 })],
  ['KIND_MISMATCH', { expected: 'money', actual: 'not money' }, () => set.adopt(5)],
  ['KIND_MISMATCH', { expected: 'money', actual: 'not money' }, () => set.adopt(structuredClone(euro))],
  ['KIND_MISMATCH', { expected: 'rounded', actual: 'not money' }, () => rate.convert(rate)],
  ['UNKNOWN_CURRENCY', { code: 'USD' }, () => set.inRole('order').amounts({ EUR: 1, USD: 1 })],
  ['UNKNOWN_CURRENCY', { code: 'null' }, () => set.get(null)],
])('gives %s with %j', (code, details, action) => {
  const error = refusal(action);
  expect([error.code, error.details]).toEqual([code, details]);
});
