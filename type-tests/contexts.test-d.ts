import { ConversionRate } from 'mintmark';
import type { AnyConversionRate, ExactMoney, ForeignExchange, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, JPY, PreciseEUR, PreciseUSD, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { expectAssignable, expectType } from 'tsd';
import * as Plain from './generated/plain.js';
import * as Reporting from './generated/reporting.js';
import * as Sales from './generated/sales.js';

// A module without a context mixes with the catalogue.
expectType<RoundedEUR>(RoundedEUR(1).add(Plain.RoundedEUR(1)));

// A context mixes with nothing else, until `as` says so.
// @ts-expect-error the catalogue's EUR
Sales.RoundedEUR(1).add(RoundedEUR(1));
// @ts-expect-error the other way
RoundedEUR(1).add(Sales.RoundedEUR(1));
// @ts-expect-error another context's EUR
Reporting.Money(1).add(Sales.RoundedEUR(1));
expectType<Reporting.Money>(Sales.RoundedEUR(1).as(Reporting.EUR));

// Each context has its own word.
expectType<Sales.Money<Sales.EUR>>(Sales.PreciseEUR(1));
expectType<RoundedMoney<Sales._1INCH>>(Sales.Rounded1INCH('0.000000000000000001'));
export const twice = <C extends Sales.OwnCurrency>(money: Sales.Money<C>): Sales.Money<C> => money.add(money);
// @ts-expect-error not one of Sales' currencies
twice(PreciseEUR(1));
// @ts-expect-error Reporting has no precise money
Reporting.PreciseEUR(1);
// @ts-expect-error its Money checks literals too
Reporting.Money('1.999');

// A rate takes its source and gives its target.
const rate = ConversionRate.of(USD, EUR, '0.92');
expectType<PreciseEUR>(rate.convert(RoundedUSD(1)));
expectType<PreciseEUR>(rate.convert(PreciseUSD(1), 'halfEven'));
expectType<ExactMoney<'EUR'>>(rate.convert(RoundedUSD(1).exact()));
expectType<ConversionRate<'EUR', 'USD'>>(rate.invert());
expectType<ConversionRate<'USD', 'JPY'>>(rate.chain(ConversionRate.of(EUR, JPY, 186)));
expectType<PreciseMoney<Reporting.EUR>>(rate.as(Sales.USD, Reporting.EUR).convert(Sales.RoundedUSD(1)));
expectAssignable<AnyConversionRate<'USD', 'EUR' | 'JPY'>>(rate);
// @ts-expect-error this rate takes USD
rate.convert(RoundedEUR(1));
// @ts-expect-error not Sales' USD
rate.convert(Sales.RoundedUSD(1));
// @ts-expect-error the next rate must start from EUR
rate.chain(rate);
// @ts-expect-error rates are invariant
export const wide: ConversionRate<string, 'EUR'> = rate;
declare const anyRate: AnyConversionRate;
// @ts-expect-error a view does not know what it converts
anyRate.convert(RoundedUSD(1));
// @ts-expect-error a day is text
ConversionRate.of(USD, EUR, 1, { date: new Date() });

const exchange: ForeignExchange = RateTable.of([]);
expectType<Promise<ConversionRate<Sales.USD, Reporting.EUR>>>(exchange.getRate(Sales.USD, Reporting.EUR));
