import { beforeAll, expect, it } from 'vitest';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { consumer } from '../package/consumer.js';

const JEST_TEST = `
const { attempt, MoneyError } = require('mintmark');
const { EUR, PreciseEUR, RoundedEUR, USD } = require('mintmark/currencies');
const { RateTable } = require('mintmark/exchange');
const { roundedMoneySchema } = require('mintmark/schema');

test('amounts compare by value', async () => {
  expect(PreciseEUR('1.987').round()).toEqual(RoundedEUR('1.99'));
  expect(RoundedEUR('1')).not.toEqual(RoundedEUR('2'));
  expect(RoundedEUR('1')).not.toEqual(USD.rounded('1'));
  expect(roundedMoneySchema(EUR).parse(structuredClone(RoundedEUR('1').toJSON()))).toStrictEqual(RoundedEUR('1'));
  expect(() => EUR.rounded('x')).toThrow(MoneyError);
  expect(await attempt(() => RateTable.of([]).getRate(EUR, USD))).toMatchObject({ error: { code: 'RATE_NOT_FOUND' } });
});

test.each(${JSON.stringify(ENTRY_POINTS.map(({ name }) => name))})('%s loads', (name) => {
  expect(Object.keys(require(name))).not.toEqual([]);
});
`;

const OLD_HALF = `
import { Percent, Ratio } from 'mintmark';
import { RoundedEUR, USD } from 'mintmark/currencies';
import { VatRate } from 'mintmark/domain';
export const fee = RoundedEUR('1.50'), dollars = USD.rounded(1), half = Ratio.of(1, 2), vatRate = VatRate.percent(Percent.of(10));
export const fail = () => USD.rounded('x' as string);
`;

const NEW_HALF = `
import { attempt, RoundedMoney } from 'mintmark';
import { EUR, RoundedEUR } from 'mintmark/currencies';
import { Price } from 'mintmark/domain';
import { formatMoney } from 'mintmark/format';
import { dollars, fail, fee, half, vatRate } from './old.cjs';

const total: RoundedEUR = RoundedMoney.sum(EUR, [RoundedEUR('2'), fee]);
// @ts-expect-error another currency, from another copy of the declarations
const mixed = attempt(() => total.add(dollars));
const { gross } = Price.fromNet(total.multiply(half), vatRate).round();
const areCopies = Object.getPrototypeOf(fee) !== Object.getPrototypeOf(total);
console.log([areCopies, formatMoney(fee.add(total), 'en'), gross, fee instanceof RoundedMoney, mixed.ok, attempt(fail).ok].join());
`;

let user;
beforeAll(() => {
  user = consumer({ type: 'commonjs' });
});

it('works under Jest', () => {
  user.write({ 'money.test.js': JEST_TEST });
  expect(user.tryRun('node ../node_modules/jest/bin/jest.js --watchman=false')).toMatchObject({ status: 0 });
});

it('mixes amounts from the ESM and CommonJS builds', () => {
  user.write({ 'old.cts': OLD_HALF, 'new.mts': NEW_HALF });
  expect(user.run('tsc && node new.mjs')).toBe('true,€5.00,EUR 1.93,true,false,false');
});
