import { attempt, CurrencySet, isRoundedMoney, MoneyError, PreciseMoney, RoundedMoney } from 'mintmark';
import type { AnyCurrency, AnyExactMoney, AnyPreciseMoney, AnyRoundedMoney } from 'mintmark';
import { EUR, GBP, PreciseEUR, RoundedEUR, RoundedGBP, RoundedUSD } from 'mintmark/currencies';
import { expectAssignable, expectType } from 'tsd';

const eur = RoundedEUR('1.00');
declare const any: AnyRoundedMoney;
declare const unknown: unknown;

// Views are covariant, and keep the kind.
expectAssignable<AnyRoundedMoney[]>([eur, RoundedUSD(1)]);
expectAssignable<AnyRoundedMoney<'EUR' | 'GBP'>>(eur);
expectAssignable<AnyPreciseMoney<'EUR'>>(PreciseEUR(1));
expectAssignable<AnyExactMoney<'EUR'>>(eur.exact());
expectAssignable<AnyCurrency>(EUR);
// @ts-expect-error not one of those
export const outside: AnyRoundedMoney<'EUR' | 'GBP'> = RoundedUSD(1);
// @ts-expect-error another kind
export const precise: AnyRoundedMoney = PreciseEUR(1);
declare const onlyEur: AnyRoundedMoney<'EUR'>;
// @ts-expect-error a view could be any context's EUR
export const narrowed: RoundedEUR = onlyEur;

// What takes one amount gives views; nothing takes two, but equals.
expectType<AnyRoundedMoney>(any.negate().multiply(2).round().times(2));
expectType<AnyRoundedMoney[]>(any.split(2));
expectType<[AnyRoundedMoney, AnyRoundedMoney]>(any.allocate([1, 2]));
expectType<AnyRoundedMoney>(any.currency.rounded('1'));
expectType<boolean>(any.equals(eur));
// @ts-expect-error the two could differ
any.add(any);
// @ts-expect-error the two could differ
any.compare(any);
// @ts-expect-error it could be any currency
eur.add(any);
// @ts-expect-error views as weights could differ
eur.allocate([any, any]);

// `is` narrows, and `as` casts with a check.
if (any.is(EUR)) expectType<RoundedEUR>(any);
declare const one: RoundedEUR | RoundedGBP;
if (one.is(EUR)) expectType<RoundedEUR>(one);
else expectType<RoundedGBP>(one);
expectType<RoundedEUR>(any.as(EUR));
expectType<boolean>(eur.is(any.currency));

// Guards give views, never `any`.
if (unknown instanceof RoundedMoney) expectType<AnyRoundedMoney>(unknown);
if (unknown instanceof PreciseMoney) expectType<AnyPreciseMoney>(unknown);
if (isRoundedMoney(unknown)) expectType<AnyRoundedMoney>(unknown);

// A set gives views of its own codes.
const european = CurrencySet.of([EUR, GBP]);
expectType<AnyCurrency<'EUR' | 'GBP'>>(european.get('eur'));
expectType<AnyCurrency<'EUR' | 'GBP'> | undefined>(european.find('eur'));
expectType<readonly ('EUR' | 'GBP')[]>(european.codes);
export const first = <C extends string>(set: CurrencySet<C>): AnyCurrency => set.get('EUR');
if (european.includes(any)) {
  expectAssignable<AnyRoundedMoney<'EUR' | 'GBP'>>(any);
  expectAssignable<'EUR' | 'GBP'>(any.negate().currency.code);
}

// An error's code narrows its details.
if (unknown instanceof MoneyError && unknown.code === 'CURRENCY_MISMATCH')
  expectType<string>(unknown.details.expected);
const outcome = attempt(() => eur);
if (outcome.ok) expectType<RoundedEUR>(outcome.value);
else if (outcome.error.code === 'LIMIT_EXCEEDED') expectType<number>(outcome.error.details.limit);
