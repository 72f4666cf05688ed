import { CurrencySet, RoundedMoney } from 'mintmark';
import type {
  AnyPreciseMoney,
  AnyRoundedMoney,
  ConversionRate,
  Currency,
  CurrencyOf,
  ExactMoney,
  PreciseMoney,
  RoleSet,
  Runtime,
} from 'mintmark';
import {
  currencies as everyCurrency,
  EUR,
  JPY,
  RoundedEUR,
  RoundedJPY,
  RoundedUSD,
  USD,
} from 'mintmark/currencies';
import { MoneyBag } from 'mintmark/domain';
import { parseMoney, parsePreciseMoney } from 'mintmark/format';
import { fromGoogleMoney, fromProcessorUnits } from 'mintmark/payments';
import {
  conversionRateSchema,
  exactMoneySchema,
  preciseMoneySchema,
  roundedMoneySchema,
} from 'mintmark/schema';
import { columnsFor } from 'mintmark/sql';
import * as codecs from 'mintmark/zod';
import { expectAssignable, expectType } from 'tsd';
import * as Billing from './generated/billing.js';

declare const code: string;
declare const json: unknown;
declare const row: { amount: string; currency: string };
declare const view: AnyRoundedMoney;
declare const preciseView: AnyPreciseMoney;

export const currencies = CurrencySet.of([EUR, USD]);
export const orders = currencies.inRole('order');
export const payouts = currencies.inRole('payout');
type Order = CurrencyOf<typeof orders>;
type Payout = CurrencyOf<typeof payouts>;
export const total = orders.get(code).rounded('1');

// One role has one type, however it is reached.
expectType<RoleSet<Runtime<'order', 'EUR' | 'USD'>>>(orders);
expectType<Currency<Order>>(currencies.inRole('order').get(code));
expectType<Currency<Order>>(orders.get(code));
expectType<Currency<Order> | undefined>(orders.find(code));
expectType<Currency<Order>>(orders.getByNumeric(978));
expectType<Currency<Order>[]>([...orders]);
expectType<Currency<Order>[]>([code].map(orders.get));
expectType<readonly ('EUR' | 'USD')[]>(orders.codes);
expectType<Currency<Billing.OrderCurrency>>(Billing.orderCurrencies.get(code));
expectType<Currency<Billing.OrderCurrency>>(Billing.currencies.inRole('order').get(code));
expectType<Currency<Billing.RuntimeCurrency<'order'>>>(Billing.orderCurrencies.get(code));
expectType<Currency<CurrencyOf<typeof EUR>>>(EUR);
expectType<CurrencySet<CurrencyOf<typeof currencies>>>(currencies);
// @ts-expect-error another role
total.add(payouts.get(code).rounded('1'));
// @ts-expect-error the same role in another context
total.add(Billing.orderCurrencies.get(code).rounded('1'));
// @ts-expect-error a set in another role
export const mixedUp: typeof orders = payouts;
// @ts-expect-error a set with no role
export const roleless: typeof orders = currencies;

// `adopt` keeps the kind.
expectType<RoundedMoney<Order>>(orders.adopt(view));
expectType<PreciseMoney<Order>>(orders.adopt(preciseView));
expectType<ExactMoney<Order>>(orders.adopt(EUR.exact('1/3')));
expectType<RoundedMoney<Payout>>(payouts.adopt(total));
expectType<RoundedMoney<Order>[]>([RoundedEUR(1), RoundedUSD(1)].map(orders.adopt));
export const adopted = <C extends string>(money: RoundedMoney<C>): RoundedMoney<Order> => orders.adopt(money);
export const load = <C extends string>(set: RoleSet<C>): RoundedMoney<C> =>
  set
    .adopt(view)
    .add(roundedMoneySchema(set).parse(json))
    .add(columnsFor('sqlite').row(set, { amount: 'rounded' }).from(row).amount);
// @ts-expect-error its JSON is not money
orders.adopt(row);

// Every boundary answers in the role.
expectType<RoundedMoney<Order>>(roundedMoneySchema(orders).parse(json));
expectType<PreciseMoney<Order>>(preciseMoneySchema(orders).parse(json));
expectType<ExactMoney<Order>>(exactMoneySchema(orders).parse(json));
expectType<ConversionRate<Order, Payout>>(conversionRateSchema(orders, payouts).parse(json));
expectType<ConversionRate<Order, 'EUR'>>(conversionRateSchema(orders, EUR).parse(json));
expectType<RoundedMoney<Order>>(codecs.roundedMoneySchema(orders).parse(json));
expectType<PreciseMoney<Order>>(codecs.preciseMoneySchema(orders).parse(json));
expectType<ExactMoney<Order>>(codecs.exactMoneySchema(orders).parse(json));
expectType<ConversionRate<'EUR', Payout>>(codecs.conversionRateSchema(EUR, payouts).parse(json));
expectType<RoundedMoney<Order>>(columnsFor('postgres').row(orders, { amount: 'rounded' }).from(row).amount);
expectType<PreciseMoney<Order>>(columnsFor('postgres').row(orders, { amount: 'precise' }).from(row).amount);
expectType<RoundedMoney<Order>>(parseMoney('$1', orders, 'en'));
expectType<PreciseMoney<Order>>(parsePreciseMoney('$1', orders, 'en'));
expectType<RoundedMoney<Order>>(fromGoogleMoney({}, orders));
expectType<RoundedMoney<Order>>(fromProcessorUnits(1, orders.get(code), 'stripe'));
expectType<RoundedMoney<Order>>(RoundedMoney.sum(total.currency, [total, orders.adopt(view)]));
const payoutRow = columnsFor('postgres').row(payouts, { total: 'rounded' });
// @ts-expect-error an order's total is not stored as a payout
payoutRow.to({ total });
// @ts-expect-error the rate goes the other way
conversionRateSchema(payouts, orders).parse(json).convert(total);

// `match` gives each case its own currency, and needs them all.
expectType<boolean>(
  currencies.match(view, {
    EUR: (euros) => euros.lessThan(RoundedEUR('5')),
    USD: (dollars) => dollars.lessThan(RoundedUSD('6')),
  }),
);
export const fee = orders.match(total, {
  EUR: (euros) => euros.min(RoundedEUR('0.25')),
  USD: () => RoundedUSD('0.30'),
});
expectType<RoundedEUR | RoundedUSD>(fee);
expectType<RoundedMoney<Order>>(total.add(orders.adopt(fee)));
expectType<PreciseMoney<'EUR'> | AnyPreciseMoney<'EUR' | 'USD'>>(
  currencies.match(preciseView, { EUR: (euros) => euros }, (other) => other),
);
expectType<boolean>(everyCurrency.match(view, { JPY: (yen) => yen.lessThan(RoundedJPY(5)) }, () => false));
expectType<boolean>(
  Billing.orderCurrencies.match(view, {
    EUR: (euros) => euros.lessThan(Billing.RoundedEUR('5')),
    USD: (dollars) => dollars.lessThan(Billing.RoundedUSD('6')),
  }),
);
// @ts-expect-error a currency has no case
currencies.match(view, { EUR: () => 1 });
// @ts-expect-error a case for a currency outside the set
currencies.match(view, { EUR: () => 1, USD: () => 2, JPY: () => 3 });
// @ts-expect-error a misspelled case would go to the fallback
currencies.match(view, { EUR: () => 1, UDS: () => 2 }, () => 3);
// @ts-expect-error the case for euros gets no dollars
currencies.match(view, { EUR: (euros) => euros.lessThan(RoundedUSD('5')) }, () => false);
// @ts-expect-error the case gets the context's own euros
Billing.currencies.match(view, { EUR: (euros) => euros.lessThan(RoundedEUR('5')) }, () => false);

// A limited bag keeps the set's codes, or its role.
export const bag = MoneyBag.limitedTo(currencies, [RoundedEUR(1)]).add(RoundedUSD(1));
expectType<AnyRoundedMoney<'EUR' | 'USD'>[]>([...bag.subtract(bag)]);
expectType<RoundedEUR>(bag.get(EUR));
expectType<RoundedMoney<Order>>(bag.add(total).get(total.currency));
expectAssignable<MoneyBag>(bag);
// @ts-expect-error a currency outside the set
bag.add(RoundedJPY(1));
// @ts-expect-error a currency outside the set
bag.get(JPY);
// @ts-expect-error a currency outside the set
MoneyBag.limitedTo(currencies, [RoundedJPY(1)]);
// @ts-expect-error a bag of any currencies
bag.add(MoneyBag.of());
expectType<RoundedMoney<Order>[]>([...MoneyBag.limitedTo(orders).add(total)]);
// @ts-expect-error another role
MoneyBag.limitedTo(payouts).add(total);
if (json instanceof MoneyBag) expectType<MoneyBag>(json);
export const takings = <C extends string>(set: RoleSet<C>, money: RoundedMoney<C>): RoundedMoney<C> =>
  MoneyBag.limitedTo(set).add(money).get(money.currency);
