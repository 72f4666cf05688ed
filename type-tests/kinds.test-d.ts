import { PreciseMoney, Ratio, RoundedMoney } from 'mintmark';
import type { ExactMoney } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD } from 'mintmark/currencies';
import { expectType } from 'tsd';

const precise = PreciseEUR('1.987654321');
const rounded = precise.round();
const exact = precise.exact();

// Rounding goes one way.
expectType<RoundedEUR>(rounded);
expectType<RoundedEUR>(exact.round('halfEven'));
expectType<RoundedEUR>(precise.roundTo('0.05').roundToCash().times(3));
expectType<{ rounded: RoundedEUR; remainder: PreciseEUR }>(precise.roundWithRemainder());
expectType<PreciseEUR>(rounded.multiply('0.21'));
expectType<ExactMoney<'EUR'>>(rounded.divide(Ratio.of(1, 3)));
expectType<ExactMoney<'EUR'>>(precise.divide(3));
expectType<PreciseEUR[]>([rounded, precise, exact].map((money) => money.divide(3, 'floor')));
expectType<PreciseEUR>(exact.limitDecimals(4));
// @ts-expect-error a product of exact money is not rounded
exact.multiply(3, 'floor');
expectType<ExactMoney<'EUR'>>(exact.multiply(3).divide(7));
// @ts-expect-error rounded is not precise
precise.add(rounded);
// @ts-expect-error precise is not rounded
rounded.add(precise);
// @ts-expect-error exact is neither
precise.add(exact);
// @ts-expect-error nor the other way
exact.add(rounded);
// @ts-expect-error equals takes its own kind
rounded.equals(precise);
// @ts-expect-error no assertion between kinds
export const back = rounded as PreciseEUR;
// @ts-expect-error money is not a number
PreciseEUR(rounded);
// @ts-expect-error money is not a number
EUR.precise(exact);
// @ts-expect-error money is not a factor
precise.multiply(precise);
// @ts-expect-error rounded money is rounded already
rounded.round();
// @ts-expect-error only rounded money has minor units
export const units = precise.minorUnits;
// @ts-expect-error no such mode
precise.round('up');
// @ts-expect-error exact money does not round as it goes
exact.multiply(2, 'halfEven');
// @ts-expect-error a sum of another kind
PreciseMoney.sum(EUR, [rounded]);

// Amounts come from a currency alone, and keep their state to themselves.
// @ts-expect-error the constructor is private
new RoundedMoney();
// @ts-expect-error no literal passes for money
export const forged: RoundedEUR = { kind: 'rounded', currency: EUR, amount: '1.00' };
// @ts-expect-error the state is hidden
export const state = rounded.units;
// @ts-expect-error amounts are immutable
rounded.currency = EUR;

// `kind` tells them apart.
declare const some: PreciseEUR | RoundedEUR;
if (some.kind === 'precise') expectType<PreciseEUR>(some);

// Allocation returns the shape of its weights.
expectType<[RoundedEUR, RoundedEUR]>(rounded.allocate([1, '2']));
expectType<PreciseEUR[]>(precise.allocate([1, 2].map(BigInt)));
expectType<{ seller: RoundedEUR; platform: RoundedEUR }>(rounded.allocate({ seller: 3, platform: 1 }));
expectType<[RoundedEUR, RoundedEUR]>(rounded.allocate([RoundedUSD(1), RoundedUSD(2)], { step: '0.05' }));
expectType<{ a: RoundedEUR; b: RoundedEUR }>(rounded.allocate({ a: precise, b: precise }));
interface Shares {
  a: number;
}
declare const shares: Shares;
expectType<{ a: RoundedEUR }>(rounded.allocate(shares));
export const prorate = <C extends string>(a: RoundedMoney<C>, lines: RoundedMoney<C>[]): RoundedMoney<C>[] =>
  a.allocate(lines);
// @ts-expect-error weights in two currencies
rounded.allocate([rounded, RoundedUSD(1)]);
// @ts-expect-error weights in two currencies
rounded.allocate({ a: rounded, b: RoundedUSD(1) });
// @ts-expect-error amounts and numbers
rounded.allocate([rounded, 1]);
// @ts-expect-error a count is for split
rounded.allocate(3);
