import { RoundedMoney } from 'mintmark';
import type { AnyRoundedMoney, Currency } from 'mintmark';
import * as Catalogue from 'mintmark/currencies';
import { expectAssignable, expectType } from 'tsd';
import * as Sales from './generated/sales.js';

declare const code: string;
const orderCurrency = Sales.currencies.inRole('order').get(code);
const order = orderCurrency.rounded('1');
const payment = Sales.currencies.inRole('payment').get(code).rounded('1');
type OrderMoney = RoundedMoney<Sales.RuntimeCurrency<'order'>>;

// One role combines.
expectType<OrderMoney>(order.add(Sales.currencies.inRole('order').get('USD').rounded('1')));
expectType<OrderMoney>(RoundedMoney.sum(orderCurrency, [order]));
expectType<OrderMoney>(payment.as(orderCurrency));
expectAssignable<Sales.Money<Sales.RuntimeCurrency<'order'>>>(order.multiply(2));

// Two roles never do, nor a role and a known currency, nor two sets.
// @ts-expect-error another role
order.add(payment);
// @ts-expect-error a known currency
order.add(Sales.RoundedEUR(1));
// @ts-expect-error the other way
Sales.RoundedEUR(1).add(order);
// @ts-expect-error the same role from another set
order.add(Catalogue.currencies.inRole('order').get(code).rounded('1'));

// A role is a value, so it is never inferred from where the result goes.
// @ts-expect-error no role gives a view
export const inferred: Currency<Sales.RuntimeCurrency<'order'>> = Sales.currencies.get(code);
// @ts-expect-error the wrong role
export const wrong: Currency<Sales.RuntimeCurrency<'order'>> = Sales.currencies.inRole('payment').get(code);

// Another order's amount is still an order's amount.
declare const other: OrderMoney;
if (!other.is(orderCurrency)) expectType<OrderMoney>(other);

// Brands stay out of the code.
expectType<'EUR' | 'USD' | '1INCH'>(order.currency.code);
expectType<'EUR'>(Sales.EUR.code);
export const names: Record<typeof orderCurrency.code, string> = {
  EUR: 'euro',
  USD: 'dollar',
  '1INCH': 'token',
};
expectAssignable<AnyRoundedMoney<Sales.CurrencyCode>>(order);
expectAssignable<AnyRoundedMoney<'EUR'>>(Sales.RoundedEUR(1));
