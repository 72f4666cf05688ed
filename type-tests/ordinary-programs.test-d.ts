// Correct programs that money types tend to get in the way of.
import { castDraft, produce } from 'immer';
import { ConversionRate, Percent, Ratio, RoundedMoney } from 'mintmark';
import type { AnyRoundedMoney, Currency, ExactMoney, Numeric } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { invoiceTotals, MoneyBag, RoundingLedger, VatRate } from 'mintmark/domain';
import type { Invoice } from 'mintmark/domain';
import { toGoogleMoney } from 'mintmark/payments';
import type { DeepReadonly } from 'ts-essentials';
import { expectAssignable, expectType } from 'tsd';
import type * as Billing from './generated/billing.js';

const eur = RoundedEUR('1');
const rate = ConversionRate.of(EUR, USD, '1.1', { date: '2026-04-13' });
const vatRate = VatRate.percent(Percent.of(19));

// Every wire format is JSON, as Prisma and others declare it.
type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };
expectAssignable<Json>(eur.toJSON());
expectAssignable<Json>(PreciseEUR(1).toJSON());
expectAssignable<Json>(EUR.exact('1/3').toJSON());
expectAssignable<Json>(rate.toJSON());
expectAssignable<Json>(vatRate.toJSON());
expectAssignable<Json>(MoneyBag.of([eur]).toJSON());
expectAssignable<Json>(RoundingLedger.of(EUR).toJSON());
expectAssignable<Json>(toGoogleMoney(eur));

// What needs only one amount can be called on a union.
declare const either: RoundedEUR | RoundedUSD;
declare const eitherKind: RoundedEUR | PreciseEUR;
expectType<[RoundedEUR, RoundedEUR] | [RoundedUSD, RoundedUSD]>(either.allocate([1, 2]));
expectType<RoundedEUR | RoundedUSD>(either.allocate({ a: eur, b: eur }, { strategy: 'inOrder' }).a);
expectType<RoundedEUR | PreciseEUR>(eitherKind.allocate({ a: 1 }).a);
expectType<RoundedEUR[] | RoundedUSD[]>(either.split(2));
expectType<RoundedEUR>(either.as(EUR));
expectAssignable<AnyRoundedMoney>(either.negate().multiply(2).exact().roundTo('0.05').times(2));
expectType<ExactMoney<'EUR'>[]>([eur, EUR.exact(1)].map((price) => price.exact()));
export const byGenericWeights = <Weights extends Record<keyof Weights, Numeric> & object>(weights: Weights) =>
  eur.allocate(weights);
expectType<{ a: RoundedEUR }>(eur.allocate<{ a: number }>({ a: 1 }));

// A currency's factories can be handed to `map`.
expectType<RoundedEUR[]>(['1.5'].map(EUR.rounded));
expectType<PreciseEUR[]>(['1.5'].map(EUR.precise));
expectType<ExactMoney<'EUR'>[]>(['1.5'].map(EUR.exact));
expectType<RoundedEUR[]>([150].map(EUR.fromMinorUnits));
expectType<RoundedEUR[]>(['1.5'].map(EUR.rounded.bind(EUR)));
expectType<Ratio[]>(['1.5'].map(Ratio.of));
// @ts-expect-error a number of decimals is no rounding mode
EUR.precise('1.5', 2);
// @ts-expect-error money is not a number
EUR.exact(eur);

// A rate is the origin of another.
expectType<ConversionRate<'EUR', 'USD'>>(ConversionRate.of(EUR, USD, '1.2', rate));

// An invoice takes a unit price of any kind, and the narrower types too.
const lines = [eur, PreciseEUR('0.123'), EUR.exact('1/3')].map((unitPrice) => ({
  unitPrice,
  quantity: 1,
  vatRate,
}));
expectType<RoundedEUR>(invoiceTotals({ currency: EUR, lines }).due);
// @ts-expect-error a list price in another currency
invoiceTotals({ currency: USD, lines });
export const due = <C extends string>(invoice: Invoice<C>): RoundedMoney<C> => invoiceTotals(invoice).due;

// Money keeps its type inside DeepReadonly and inside an Immer draft.
type HandWritten<T> = T extends (...args: never) => unknown
  ? T
  : T extends object
    ? { readonly [Key in keyof T]: HandWritten<T[Key]> }
    : T;
interface Cart<C extends string> {
  total: RoundedMoney<C>;
  currency: Currency<C>;
  rate: ConversionRate<C, 'USD'>;
}
export const known = (cart: DeepReadonly<Cart<'EUR'>>): Cart<'EUR'> => cart;
export const knownByHand = (cart: HandWritten<Cart<'EUR'>>): Cart<'EUR'> => cart;
export const inRole = (cart: DeepReadonly<Cart<Billing.OrderCurrency>>): Cart<Billing.OrderCurrency> => cart;
export const inRoleByHand = (cart: HandWritten<Cart<Billing.OrderCurrency>>): Cart<Billing.OrderCurrency> =>
  cart;
export const viewByHand = (money: HandWritten<AnyRoundedMoney>): AnyRoundedMoney => money;
// @ts-expect-error it is still in euros
export const stillEuros = (cart: HandWritten<Cart<'EUR'>>): RoundedUSD => cart.total;
export const doubled = (cart: Cart<Billing.OrderCurrency>) =>
  produce(cart, (draft) => {
    draft.total = draft.total.add(draft.total);
  });

// With a generic currency the compiler cannot work out such a type. The manual gives these remedies.
export const generic = <C extends string>(cart: Cart<C>, fee: RoundedMoney<C>): Cart<C> =>
  produce(cart, (draft) => {
    draft.total = castDraft(cart.total.add(fee));
  });
export const genericRead = <C extends string>(
  cart: DeepReadonly<Cart<C>>,
  currency: Currency<C>,
): RoundedMoney<C> => cart.total.as(currency);
