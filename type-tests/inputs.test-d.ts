import {
  CurrencySet,
  Percent,
  type AnyRoundedMoney,
  type Numeric,
  type Ratio,
  type RateRecord,
  type RoundedMoney,
} from 'mintmark';
import { EUR, RoundedEUR, USD } from 'mintmark/currencies';
import { annuityPayment, compound, presentValue, rateOfReturn } from 'mintmark/decimal';
import {
  Brackets,
  Fee,
  invoiceTotals,
  Net,
  salesTaxTotals,
  Tax,
  TaxDue,
  TieredPrice,
  VatRate,
  type InvoiceLine,
  type Tier,
} from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { percentSchema, roundedMoneySchema, type AmountLimits } from 'mintmark/schema';
import type { SqlRateStore } from 'mintmark/sql';
import * as zod from 'mintmark/zod';
import { expectType } from 'tsd';

declare const count: number, big: bigint, text: string, numeric: Numeric, ratio: Ratio, few: 5 | 6;
declare const cents: number & { readonly brand: 'cents' },
  long: { low: number; high: number; unsigned: boolean };
declare const eur: RoundedEUR, view: AnyRoundedMoney, vat: Percent, store: SqlRateStore;

// A number in a variable names its unit.
expectType<RoundedEUR[]>([
  RoundedEUR(-5),
  RoundedEUR(5n),
  RoundedEUR(few),
  RoundedEUR(text),
  RoundedEUR(ratio),
]);
expectType<RoundedEUR[]>([EUR.rounded(19.99), EUR.rounded(JSON.parse(text)), ...[text].map(EUR.rounded)]);
expectType<RoundedEUR[]>([
  EUR.fromMajorUnits(numeric),
  EUR.fromMinorUnits(long),
  ...[count].map(EUR.fromMajorUnits),
]);
// @ts-expect-error euros or cents?
RoundedEUR(count);
// @ts-expect-error euros or cents?
EUR.rounded(big);
// @ts-expect-error euros or cents?
EUR.rounded(cents);
// @ts-expect-error euros or cents?
EUR.rounded(long);
// @ts-expect-error it may be a number
EUR.rounded(numeric);
// @ts-expect-error euros or cents?
view.currency.rounded(count);
// @ts-expect-error euros or cents?
[count].map(RoundedEUR);

const euros = CurrencySet.of([EUR]).inRole('order');
declare const limits: AmountLimits;
euros.amounts({ EUR: EUR.fromMinorUnits(count) });
roundedMoneySchema(EUR, { min: 0, max: EUR.fromMinorUnits(count) });
roundedMoneySchema(EUR, limits);
// @ts-expect-error euros or cents?
euros.amounts({ EUR: count });
// @ts-expect-error another currency
euros.amounts({ EUR: USD.zero });
// @ts-expect-error euros or cents?
roundedMoneySchema(EUR, { min: eur, max: big });
// @ts-expect-error euros or cents?
zod.preciseMoneySchema(EUR, { sign: 'positive', max: count });

// Every rate is a Percent.
expectType<Percent[]>([Percent.of(count), ...[text].map(Percent.of), vat.markUp().clamp(vat, vat).min(vat)]);
TaxDue.shareOf(Net(eur), ratio);
// @ts-expect-error a Ratio is a fraction
Percent.of(ratio);
// @ts-expect-error a Ratio is a fraction
Percent.fromBasisPoints(ratio);
// @ts-expect-error 19% or 1900%?
Tax.percent('VAT', 19);
// @ts-expect-error the fraction is gone
void Tax.percent('VAT', vat).rate;
// @ts-expect-error a bare rate
VatRate.percent(ratio);
// @ts-expect-error a bare rate
Fee.of({ percent: '2.9', fixed: eur });
// @ts-expect-error a bare rate
Brackets.of([{ rate: '0.2' }]);
// @ts-expect-error a bare rate
compound(eur, 5, 2);
// @ts-expect-error a bare rate
presentValue([{ amount: eur, at: 1 }], 8);
// @ts-expect-error a bare rate
annuityPayment({ principal: eur, rate: 0.05, periods: 12 });
// @ts-expect-error bare rates
rateOfReturn([{ amount: eur, at: 1 }], { decimals: 2, between: [0, 1] });
// @ts-expect-error a bare share
TaxDue.shareOf(Net(eur), '0.12');
// @ts-expect-error a bare number
vat.lessThan(5);

// The records in a list have no unknown keys, even where they are not literals.
declare const rows: (RateRecord & { nominal: number })[], records: RateRecord[];
const line = { unitPrice: eur, quantity: 1, vatRate: VatRate.percent(vat) };
RateTable.of(RateTable.of(records))
  .with(JSON.parse(text))
  .with(rows.map(({ nominal, ...rest }) => ({ ...rest, per: nominal })));
export const inGenericCode = <C extends string>(
  zero: RoundedMoney<C>,
  lines: InvoiceLine<C>[],
  tiers: Tier<C>[],
): [RoundedMoney<C>, TieredPrice<C>] => [
  invoiceTotals({ currency: zero.currency, lines }).gross,
  TieredPrice.volume(tiers),
];
// @ts-expect-error the key nominal is not known
RateTable.of(rows);
// @ts-expect-error the key nominal is not known
RateTable.of([]).with(rows);
// @ts-expect-error the key nominal is not known
void store.save(rows);
// @ts-expect-error the key discount is not known
invoiceTotals({ currency: EUR, lines: [eur].map((discount) => ({ ...line, discount })) });
// @ts-expect-error the key vatRate is not known
salesTaxTotals({ currency: EUR, lines: [line].map((each) => ({ ...each, taxes: [] })) });
// @ts-expect-error the key flatAmount is not known
TieredPrice.graduated([eur].map((unitPrice) => ({ unitPrice, flatAmount: eur })));
// @ts-expect-error the key max is not known
Brackets.of([eur].map((max) => ({ rate: vat, max })));
const flows = [eur].map((amount) => ({ amount, at: 1, fee: eur }));
// @ts-expect-error the key fee is not known
presentValue(flows, vat);

// One number is no limit for several currencies.
const set = CurrencySet.of([EUR, USD]);
const orders = set.inRole('order');
const max = orders.amounts({ EUR: 1, USD: 2 });
roundedMoneySchema(orders, { max });
zod.preciseMoneySchema(set, { max });
roundedMoneySchema(orders.get(text), { max: 5 });
// @ts-expect-error a number for a role set
roundedMoneySchema(orders, { max: 5 });
// @ts-expect-error an amount for a set
zod.roundedMoneySchema(set, { min: eur });
// @ts-expect-error a bare limit
percentSchema({ max: 100 });

// @ts-expect-error use formatMoney
eur.toLocaleString();
// @ts-expect-error use formatMoney
view.toLocaleString('de-DE');
// @ts-expect-error use formatPercent
vat.toLocaleString();
