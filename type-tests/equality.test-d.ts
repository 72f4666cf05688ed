import { CurrencySet, type AnyRoundedMoney, type RoundedMoney, type Runtime } from 'mintmark';
import {
  currencies,
  EUR,
  JPY,
  USD,
  type PreciseEUR,
  type RoundedEUR,
  type RoundedUSD,
} from 'mintmark/currencies';
import { Gross, Net, nonNegative } from 'mintmark/domain';
import { expectType } from 'tsd';
import * as Sales from './generated/sales.js';

declare const eur: RoundedEUR, usd: RoundedUSD, precise: PreciseEUR, either: RoundedEUR | RoundedUSD;
declare const view: AnyRoundedMoney, json: unknown;
const order = CurrencySet.of([EUR, USD]).inRole('order').adopt(eur);
const payout = currencies.inRole('payout').adopt(eur);

// Amounts that can be equal.
expectType<boolean[]>([
  eur.equals(eur),
  eur.equals(view),
  view.equals(eur),
  eur.equals(json),
  view.equals(json),
]);
expectType<boolean[]>([either.equals(eur), eur.equals(either), nonNegative(eur).equals(eur)]);
expectType<boolean[]>([order.equals(eur), eur.equals(order), order.equals(payout)]);
expectType<boolean[]>([Net(eur).equals(eur), eur.equals(Net(eur)), Net(order).equals(Net(eur))]);
CurrencySet.of([Sales.EUR]).inRole('sale').adopt(eur).equals(Sales.EUR.zero);
export const comparable: { equals(other: RoundedEUR): boolean } = eur;

// @ts-expect-error another currency
eur.equals(usd);
// @ts-expect-error another currency
nonNegative(eur).equals(usd);
// @ts-expect-error another context
eur.equals(Sales.EUR.zero);
// @ts-expect-error a currency outside the role
order.equals(JPY.zero);
// @ts-expect-error a currency outside the union
either.equals(JPY.zero);
// @ts-expect-error another kind
eur.equals(precise);
// @ts-expect-error another kind
view.equals(precise);
// @ts-expect-error another meaning
Net(order).equals(Gross(order));
// @ts-expect-error a number is not money
eur.equals(5);

export function inGenericCode<
  C extends string,
  D extends string,
  Own extends RoundedMoney<C>,
  View extends AnyRoundedMoney,
>(
  [a, b]: [RoundedMoney<C>, RoundedMoney<D>],
  [own, other]: [Own, View],
  [net, gross, inRole]: [RoundedMoney<Net<C>>, RoundedMoney<Gross<C>>, RoundedMoney<Runtime<D, C>>],
): boolean[] {
  // @ts-expect-error another meaning
  net.equals(gross);
  return [
    ...[a.equals(a), a.equals(b), a.equals(eur), eur.equals(a), a.equals(view), view.equals(a)],
    ...[own.equals(own), a.equals(own), other.equals(other), a.equals(other)],
    ...[net.equals(net), net.equals(a), net.equals(Net(eur)), inRole.equals(inRole), inRole.equals(eur)],
  ];
}
