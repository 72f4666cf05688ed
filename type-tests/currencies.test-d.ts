import { defineCurrency, RoundedMoney } from 'mintmark';
import type { AnyRoundedMoney, Currency, InContext, PreciseMoney } from 'mintmark';
import { EUR, PreciseEUR, PreciseUSD, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { expectType } from 'tsd';

const eur = RoundedEUR('1.00');
const usd = RoundedUSD('1.00');

// One currency combines.
expectType<RoundedEUR>(eur.add(eur).subtract(eur).min(eur).max(eur).clamp(eur, eur).abs().negate());
expectType<RoundedEUR>(RoundedMoney.sum(EUR, [eur, eur]));
expectType<'EUR'>(eur.currency.code);

// Two currencies never do.
// @ts-expect-error another currency
eur.add(usd);
// @ts-expect-error another currency
eur.subtract(usd);
// @ts-expect-error another currency
eur.compare(usd);
// @ts-expect-error another currency
eur.lessThan(usd);
// @ts-expect-error another currency
eur.clamp(eur, usd);
// @ts-expect-error another currency
eur.ratioTo(usd);
// @ts-expect-error another currency
PreciseEUR('1').add(PreciseUSD('1'));
// @ts-expect-error another currency
eur.exact().add(usd.exact());
// @ts-expect-error a mixed array
RoundedMoney.sum(EUR, [eur, usd]);
// @ts-expect-error the wrong zero
RoundedMoney.sum(USD, [eur]);

// The parameter is invariant.
// @ts-expect-error no widening
export const widened: RoundedMoney<string> = eur;
// @ts-expect-error no widening to a union
export const either: RoundedMoney<'EUR' | 'USD'> = eur;
// @ts-expect-error nor for a currency
export const currency: Currency<string> = EUR;
// @ts-expect-error not even by assertion
export const cast = usd as RoundedEUR;
declare const one: RoundedEUR | RoundedUSD;
// @ts-expect-error a union could be either
one.add(one);

// Generic code works, and is held to one currency.
const total = <C extends string>(a: RoundedMoney<C>, b: RoundedMoney<C>) => a.add(b).max(a).abs();
expectType<RoundedEUR>(total(eur, eur));
// @ts-expect-error two currencies
total(eur, usd);
export const halves = <C extends string>(a: PreciseMoney<C>): RoundedMoney<C>[] => a.round().split(2);
export const view = <C extends string>(a: RoundedMoney<C>): AnyRoundedMoney => a;
export const codeOf = <C extends string>(a: RoundedMoney<C>): string => a.currency.code;

// A code must be one literal.
expectType<Currency<'CHIP'>>(defineCurrency({ code: 'CHIP', exponent: 0 }));
expectType<Currency<InContext<'CHIP', 'Casino'>>>(
  defineCurrency({ code: 'CHIP', exponent: 0, context: 'Casino' }),
);
declare const code: string;
// @ts-expect-error any string
defineCurrency({ code, exponent: 2 });
declare const oneOfTwo: 'A' | 'B';
// @ts-expect-error a union of two codes
defineCurrency({ code: oneOfTwo, exponent: 2 });
// @ts-expect-error a context must be one literal too
defineCurrency({ code: 'CHIP', exponent: 2, context: code });
