import { ConversionRate, CurrencySet, meaning, Percent, RoundedMoney } from 'mintmark';
import type {
  AnyRoundedMoney,
  Currency,
  CurrencyOf,
  ExactMoney,
  ForeignExchange,
  Meant,
  PreciseMoney,
  RoleSet,
} from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { MoneyBag, UnitPrice } from 'mintmark/domain';
import { expectAssignable, expectType } from 'tsd';
import * as Sales from './generated/sales.js';

export const Premium = meaning('premium');
export const Claim = meaning('claim');
export const Levy = meaning('levy', { shareOf: Premium });
export const Payable = meaning('payable', { sumOf: [Premium, Levy] });
type Premium<C extends string> = Meant<'premium', C>;
type Claim<C extends string> = Meant<'claim', C>;
type Levy<C extends string> = Meant<'levy', C>;
type Payable<C extends string> = Meant<'payable', C>;

const currencies = CurrencySet.of([EUR, USD]);
const orders = currencies.inRole('order');
type Order = CurrencyOf<typeof orders>;
declare const view: AnyRoundedMoney;
declare const name: string;

export const premium = Premium(RoundedEUR('100'));
export const claim = Claim(RoundedEUR('40'));
export const levy = Levy.shareOf(premium, Percent.of(12)).round();
export const payable = Payable.sum({ premium, levy });
export const ordered = Premium(orders.adopt(view));

// A meaning stacks on every kind, and on every sort of currency parameter.
expectType<RoundedMoney<Premium<'EUR'>>>(premium);
expectType<PreciseMoney<Premium<'EUR'>>>(Premium(PreciseEUR('1')));
expectType<ExactMoney<Premium<'EUR'>>>(Premium(EUR.exact('1/3')));
expectType<RoundedMoney<Premium<Sales.EUR>>>(Premium(Sales.RoundedEUR('1')));
expectType<RoundedMoney<Premium<Order>>>(ordered);
expectAssignable<Sales.Money<Premium<Sales.EUR>>>(Premium(Sales.PreciseEUR('1')));
expectType<'EUR'>(premium.currency.code);
expectType<'EUR' | 'USD'>(ordered.currency.code);
expectAssignable<AnyRoundedMoney<'EUR'>>(premium);
expectType<RoundedMoney<Premium<'EUR'>>[]>([RoundedEUR(1)].map(Premium));
expectType<RoundedEUR[]>([premium].map(Premium.unwrap));
expectType<RoundedMoney<Order>>(Premium.unwrap(ordered));
expectType<Currency<Premium<'EUR'>>>(Premium.in(EUR));
expectType<RoleSet<Premium<Order>>>(Premium.in(orders));

// @ts-expect-error two meanings
premium.add(claim);
// @ts-expect-error an amount without a meaning
premium.add(RoundedEUR('1'));
// @ts-expect-error the other way
RoundedEUR('1').add(premium);
// @ts-expect-error two currencies
premium.add(Premium(RoundedUSD('1')));
// @ts-expect-error a second meaning
Claim(premium);
// @ts-expect-error the same meaning twice
Premium(premium);
// @ts-expect-error a second meaning for a currency
Claim.in(premium.currency);
// @ts-expect-error a second meaning for a role set
Claim.in(Premium.in(orders));
// @ts-expect-error a set without a role gives views
Premium.in(currencies);
// @ts-expect-error a view needs a currency or a role first
Premium(view);
// @ts-expect-error not a premium
Premium.unwrap(claim);
// @ts-expect-error it has no meaning
Premium.unwrap(RoundedEUR('1'));
// @ts-expect-error the compiler could not tell this meaning from another
meaning(name);
// @ts-expect-error a misspelled option
meaning('fee', { shareof: Premium });
// @ts-expect-error a name is not a meaning
meaning('fee', { shareOf: 'premium' });
// @ts-expect-error a sum needs a part
meaning('total', { sumOf: [] });

// Shares and sums.
expectType<ExactMoney<Levy<'EUR'>>>(Levy.shareOf(premium.multiply(2), Percent.of(12)));
expectType<RoundedMoney<Payable<'EUR'>>>(payable);
expectType<ExactMoney<Payable<'EUR'>>>(Payable.sum({ levy: levy.exact(), premium: premium.exact() }));
expectType<RoundedMoney<Premium<'EUR'>>>(Payable.remainder(Premium, payable, { levy }));
expectType<RoundedMoney<Levy<'EUR'>>>(Payable.remainder(Levy, payable, { premium }));
export const Duties = meaning('duties', { shareOf: Premium, sumOf: [Levy, Claim] });
expectType<ExactMoney<Meant<'duties', 'EUR'>>>(
  Duties.shareOf(premium, Percent.of(100)).add(Duties.sum({ levy, claim }).exact()),
);
const row = { premium, levy, claim };
// @ts-expect-error the base must be a premium
Levy.shareOf(payable, Percent.of(12));
// @ts-expect-error the base has no meaning
Levy.shareOf(RoundedEUR('1'), Percent.of(12));
// @ts-expect-error a premium is no share
Premium.shareOf(premium, Percent.of(12));
// @ts-expect-error a part is missing
Payable.sum({ premium });
// @ts-expect-error the first part is missing
Payable.sum({ levy });
// @ts-expect-error a surplus part
Payable.sum({ premium, levy, claim });
// @ts-expect-error a surplus part in a variable
Payable.sum(row);
// @ts-expect-error the parts are swapped
Payable.sum({ premium: levy, levy: premium });
// @ts-expect-error the amounts have two kinds
Payable.sum({ premium, levy: levy.exact() });
// @ts-expect-error two currencies
Payable.sum({ premium, levy: Levy(RoundedUSD('1')) });
// @ts-expect-error a claim is not a part
Payable.remainder(Claim, payable, { levy });
// @ts-expect-error a part is missing
Payable.remainder(Premium, payable, {});
// @ts-expect-error the part that is asked for is given
Payable.remainder(Premium, payable, { premium, levy });
// @ts-expect-error the total must be payable
Payable.remainder(Premium, premium, { levy });

// Generic code, over the currency and over the meaning.
export function charge<C extends string>(base: RoundedMoney<Premium<C>>): RoundedMoney<Payable<C>> {
  return Payable.sum({ premium: base, levy: Levy.shareOf(base, Percent.of(12)).round() });
}
export const refund = <C extends string>(paid: RoundedMoney<Premium<C>>): RoundedMoney<Claim<C>> =>
  Claim(Premium.unwrap(paid)).add(Claim.in(Premium.unwrap(paid).currency).rounded(1));
export const exchanged = <Name extends string, S extends string, T extends string>(
  rate: ConversionRate<S, T>,
  money: RoundedMoney<Meant<Name, S>>,
): RoundedMoney<Meant<Name, T>> => rate.convertAndRound(money);
expectType<RoundedMoney<Payable<'EUR'>>>(charge(premium));
expectType<RoundedMoney<Payable<Order>>>(charge(ordered));
// @ts-expect-error not a premium
charge(claim);
// @ts-expect-error it has no meaning
charge(RoundedEUR('1'));

// An amount keeps its own meaning when it moves, and never takes that of a currency, a set, a rate or a variable.
const rate = ConversionRate.of(EUR, USD, '1.1');
const labelled = ConversionRate.of(premium.currency, Claim.in(USD), '1.1');
expectType<PreciseMoney<Premium<'USD'>>>(rate.convert(premium));
expectType<ExactMoney<Premium<'USD'>>>(rate.convert(premium.exact()));
expectType<RoundedMoney<Premium<'USD'>>>(labelled.convertAndRound(premium));
expectType<RoundedMoney<Levy<'USD'>>>(labelled.convertAndRound(levy));
expectType<RoundedUSD>(labelled.convertAndRound(RoundedEUR('1')));
expectType<PreciseMoney<'USD'>>(labelled.convert(RoundedEUR('1')));
expectType<RoundedMoney<Levy<'EUR'>>>(labelled.sourceFor(Levy(RoundedUSD('1'))));
expectType<UnitPrice<Levy<'USD'>, 'day'>>(UnitPrice.of(levy, 'day').convert(labelled));
expectType<UnitPrice<'USD', 'day'>>(UnitPrice.of(RoundedEUR('1'), 'day').convert(labelled));
expectType<RoundedMoney<Premium<Sales.EUR>>>(premium.as(Sales.EUR));
expectType<RoundedMoney<Premium<'EUR'>>>(ordered.as(claim.currency));
expectType<RoundedEUR>(view.as(claim.currency));
expectType<RoundedMoney<Premium<Order>>>(orders.adopt(premium));
expectType<RoundedMoney<Premium<Order>>[]>([premium].map(orders.adopt));
expectType<RoundedMoney<Claim<Order>>>(Premium.in(orders).adopt(claim));
expectType<RoundedMoney<Order>>(Premium.in(orders).adopt(view));
expectType<RoundedMoney<Premium<'EUR'>> | RoundedMoney<Premium<'USD'>>>(
  orders.match(ordered, { EUR: (euros) => euros, USD: (dollars) => dollars }),
);
expectType<RoundedEUR | 0>(Premium.in(orders).match(view, { EUR: (euros) => euros }, () => 0 as const));
export async function viaExchange(exchange: ForeignExchange): Promise<RoundedMoney<Premium<'EUR'>>> {
  return (await exchange.getRate(ordered.currency, claim.currency)).convertAndRound(ordered);
}
// @ts-expect-error the result's type cannot give a meaning
export const forged: RoundedMoney<Premium<'USD'>> = rate.convertAndRound(RoundedEUR('1'));
// @ts-expect-error the result's type cannot give a meaning
export const adopted: RoundedMoney<Premium<Order>> = orders.adopt(view);
// @ts-expect-error the result's type cannot drop a meaning
export const lost: RoundedEUR = premium.as(EUR);
// @ts-expect-error the rate takes euros
rate.convert(Premium(RoundedUSD('1')));
// @ts-expect-error the rate takes euros
rate.convertAndRound(ordered);
// @ts-expect-error a set would hand its meaning to any amount
CurrencySet.of([USD, premium.currency]);

// An amount that has one of two meanings gets neither.
declare const either: typeof premium | typeof claim;
declare const maybe: typeof premium | RoundedEUR;
// @ts-expect-error it may be a claim
rate.convert(either);
// @ts-expect-error it may have no meaning
orders.adopt(maybe);
expectType<AnyRoundedMoney<'EUR'>>(either.as(EUR));

// `is` tests the currency. It neither gives a meaning nor takes one away.
if (view.is(premium.currency)) expectType<RoundedEUR>(view);
if (ordered.is(EUR)) {
  expectAssignable<RoundedMoney<Premium<'EUR'>>>(ordered);
  // @ts-expect-error it is still a premium
  expectAssignable<RoundedEUR>(ordered);
}
if (either.is(premium.currency)) expectType<typeof premium | typeof claim>(either);
declare const one: RoundedMoney<Premium<'EUR'>> | RoundedMoney<Premium<'USD'>>;
expectType<RoundedMoney<Premium<Order>>>(orders.adopt(one));
if (one.is(EUR)) expectType<RoundedMoney<Premium<'EUR'>>>(one);
else expectType<RoundedMoney<Premium<'USD'>>>(one);

// A bag holds one meaning or none.
const bag = MoneyBag.limitedTo(Premium.in(orders), [ordered]).add([ordered]);
expectType<RoundedMoney<Premium<'EUR'>>>(bag.get(claim.currency));
expectType<RoundedMoney<Premium<'EUR'>>[]>([...MoneyBag.limitedTo(premium.currency, [premium])]);
expectType<RoundedEUR>(MoneyBag.of().get(claim.currency));
// @ts-expect-error another meaning
bag.add(orders.adopt(claim));
// @ts-expect-error a bag of views would drop the meaning
MoneyBag.of([RoundedEUR(1), premium]);
// @ts-expect-error a bag of views would drop the meaning
MoneyBag.of().add(bag);
// @ts-expect-error a bag of views would drop the meaning
MoneyBag.limitedTo(currencies, [premium]);

// Code that knows nothing of meanings has the types that it always had.
declare const unchecked: ReturnType<typeof JSON.parse>;
expectType<RoundedUSD>(rate.convertAndRound(unchecked));
expectType<PreciseMoney<'USD'>>(rate.convert.bind(rate)(RoundedEUR('1')));
expectType<(money: Parameters<typeof rate.sourceFor>[0]) => ReturnType<typeof rate.sourceFor>>(
  null as unknown as (money: RoundedUSD) => RoundedEUR,
);
export const { adopt, match } = orders;
export const moved = <C extends string, D extends string>(
  money: RoundedMoney<C>,
  to: Currency<D>,
): RoundedMoney<D> => RoundedMoney.sum(to, [money.as(to), view.as(to)]);
