import { ConversionRate, CurrencySet, meaning, Percent, Ratio } from 'mintmark';
import type { AnyRoundedMoney, CurrencyOf, ExactMoney, Meant, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, GBP, JPY, PreciseEUR, RoundedEUR, RoundedGBP, RoundedJPY, USD } from 'mintmark/currencies';
import { compound, FixedDecimal } from 'mintmark/decimal';
import {
  allocateCapped,
  balanceOf,
  Fee,
  nonNegative,
  NonNegative,
  Quantity,
  Tax,
  TaxDue,
  Net,
  UnitPrice,
  VatRate,
} from 'mintmark/domain';
import { formatPercent, parsePercent } from 'mintmark/format';
import { moneyCodec, percentSchema, preciseMoneySchema, roundedMoneySchema } from 'mintmark/schema';
import * as zod from 'mintmark/zod';
import { expectType } from 'tsd';
import * as Sales from './generated/sales.js';

const vat = Percent.of('19');
const eur = RoundedEUR('100');
declare const view: AnyRoundedMoney;
declare const json: unknown;

// A percentage is a factor, a rate, a weight and a percentage.
expectType<PreciseMoney<'EUR'>>(eur.multiply(vat).multiply(vat).divide(vat.complement(), 'halfEven'));
expectType<ExactMoney<'EUR'>>(eur.exact().multiply(vat).divide(vat));
expectType<[RoundedEUR, RoundedEUR]>(eur.allocate([vat, vat.complement()]));
expectType<RoundedEUR>(allocateCapped(eur, { a: vat }, { a: null }).parts.a);
expectType<PreciseMoney<'EUR'>>(compound(eur.exact(), vat, 2));
expectType<Percent>(Tax.percent('VAT', VatRate.percent(vat).percentage).percentage);
expectType<Percent>(Fee.of({ percent: vat, fixed: eur }).percentage);
expectType<RoundedEUR>(Fee.of({ percent: vat }).on(eur));
expectType<Ratio>(Ratio.of(1).add(vat).max(vat));
expectType<string>(formatPercent(parsePercent('19%', 'en'), 'de', { decimals: 1 }));
view.multiply(vat).divide(vat);
TaxDue.shareOf(Net(eur), vat);
ConversionRate.of(EUR, USD, vat).multiply(vat.complement());
UnitPrice.of(eur, 'kWh').multiply(vat).costOf(Quantity.of(1, 'kWh').multiply(vat));
FixedDecimal.of(1).multiply(vat).divide(vat);

// It is never an amount, and a bare number is never a percentage.
// @ts-expect-error a percentage is not an amount
RoundedEUR(vat);
// @ts-expect-error a percentage is not an amount
PreciseEUR(vat);
// @ts-expect-error a percentage is not an amount
EUR.exact(vat);
// @ts-expect-error a step is an amount
eur.roundTo(vat);
// @ts-expect-error a quantity
Quantity.of(vat, 'kWh');
// @ts-expect-error is it 2% or 200%?
vat.add(2);
// @ts-expect-error is it 19% or 0.19%?
formatPercent('0.19', 'en');
// @ts-expect-error money is no divisor
eur.divide(eur);
// @ts-expect-error a Map is not accepted
eur.allocate(new Map([['a', 1]]));

const codec = moneyCodec(EUR);
expectType<Percent>(codec.revive(codec.toPlain({ vat })).vat);
expectType<string>(codec.revive(codec.toPlain({ label: '19%' })).label);
expectType<Percent[]>([percentSchema().parse(json), zod.percentSchema().parse(json)]);

// One amount or fee for each currency.
const orders = CurrencySet.of([EUR, JPY]).inRole('order');
type Order = CurrencyOf<typeof orders>;
const Penalty = meaning('penalty');
const balance = orders.adopt(view);
export const lateFee = orders.amounts({ EUR: '12', JPY: 1500 });
export const penalties = Penalty.in(orders).amounts({ EUR: '12', JPY: 1500 });
expectType<RoundedMoney<Order>>(balance.add(lateFee.in(balance.currency)));
expectType<RoundedMoney<Order>>(lateFee.in(Net(balance).currency));
expectType<RoundedMoney<Meant<'penalty', Order>>>(penalties.in(balance.currency));
expectType<RoundedMoney<Meant<'penalty', Order>>>(penalties.in(Net(balance).currency));
expectType<RoundedEUR>(EUR.zero);
expectType<AnyRoundedMoney>(view.currency.zero);
// @ts-expect-error a currency has no amount
orders.amounts({ EUR: '12' });
// @ts-expect-error a currency outside the set
orders.amounts({ EUR: '12', JPY: 1500, USD: 15 });
// @ts-expect-error a percentage is no amount
orders.amounts({ EUR: vat, JPY: 1500 });
// @ts-expect-error another role
lateFee.in(CurrencySet.of([EUR, JPY]).inRole('payout').get('EUR'));

export const fees = Fee.table(orders, {
  EUR: Fee.of({ percent: vat, fixed: eur }),
  JPY: Fee.of({ percent: vat }),
});
expectType<RoundedMoney<Order>>(fees.in(balance.currency).on(balance));
Fee.table(CurrencySet.of([Sales.EUR]).inRole('sale'), { EUR: Fee.of({ fixed: Sales.RoundedEUR(1) }) });
// @ts-expect-error the fee for euros is in yen
Fee.table(orders, { EUR: Fee.of({ fixed: RoundedJPY(1) }), JPY: Fee.of({ percent: vat }) });
// @ts-expect-error a currency has no fee
Fee.table(orders, { EUR: Fee.of({ fixed: eur }) });

// `as` gives an amount of a role a known currency for the whole calculation.
expectType<RoundedGBP>(balance.as(GBP).multiply('0.08').round().min(RoundedGBP(100)));

// Signs.
expectType<NonNegative<RoundedEUR>>(NonNegative.excess(eur, RoundedEUR('20')));
expectType<NonNegative<ExactMoney<'EUR'>>>(NonNegative.excess(eur.exact(), eur.exact()));
expectType<NonNegative<RoundedEUR>>(NonNegative.excess(nonNegative(eur), eur));
expectType<NonNegative<RoundedEUR>>(NonNegative.sum(EUR, [nonNegative(eur), NonNegative.abs(eur)]));
expectType<NonNegative<AnyRoundedMoney>>(NonNegative.abs(view));
export const above = <C extends string>(
  a: RoundedMoney<C>,
  b: RoundedMoney<C>,
): NonNegative<RoundedMoney<C>> => NonNegative.excess(a, b);
expectType<NonNegative<RoundedEUR>>(
  roundedMoneySchema(EUR, { sign: 'nonNegative', max: '1000' }).parse(json),
);
expectType<NonNegative<RoundedMoney<Order>>>(
  zod.roundedMoneySchema(orders, { sign: 'positive', max: lateFee }).parse(json),
);
expectType<PreciseMoney<'EUR'>>(preciseMoneySchema(EUR, { min: eur }).parse(json));
// @ts-expect-error the amounts have two kinds
NonNegative.excess(eur, eur.exact());
// @ts-expect-error two currencies
NonNegative.excess(eur, RoundedGBP(1));
// @ts-expect-error an amount whose sign was not checked
NonNegative.sum(EUR, [eur]);
// @ts-expect-error a minimum says nothing to the compiler
balanceOf(eur).deposit(roundedMoneySchema(EUR, { min: 1 }).parse(json));
