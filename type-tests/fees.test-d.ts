import { Percent } from 'mintmark';
import type { PreciseMoney, RoundedMoney, Runtime } from 'mintmark';
import { PreciseEUR, RoundedEUR, RoundedUSD } from 'mintmark/currencies';
import { allocateCapped, Fee } from 'mintmark/domain';
import type { AnyFee, PercentFee } from 'mintmark/domain';
import { expectAssignable, expectType } from 'tsd';

declare const order: RoundedMoney<Runtime<'order'>>;
declare const payout: RoundedMoney<Runtime<'payout'>>;
declare const lines: RoundedEUR[];
const eur = RoundedEUR('1');
const usd = RoundedUSD('1');

const card = Fee.of({ percent: Percent.of('2.9'), fixed: usd });
expectType<Fee<'USD'>>(card);
expectType<RoundedUSD>(card.grossUp(usd));
expectAssignable<AnyFee>(card);
// @ts-expect-error The currencies differ.
card.on(eur);
// @ts-expect-error The currencies differ.
card.grossUp(eur);
// @ts-expect-error The currencies differ.
Fee.of({ percent: Percent.of(1), min: eur, max: usd });
// @ts-expect-error A fee in dollars is not one in euros.
export const inEuros: Fee<'EUR'> = card;
// @ts-expect-error A fee is immutable.
card.max = usd;

const commission = Fee.of({ percent: Percent.of(15), mode: 'floor' });
expectType<PercentFee>(commission);
expectType<RoundedEUR>(commission.on(eur));
expectType<typeof order>(commission.grossUp(order));
expectAssignable<Fee<'EUR'>>(commission);
expectType<RoundedMoney<'EUR'>>(commission.on(PreciseEUR('1').divide(3)));
// @ts-expect-error What is to be received is rounded money.
commission.grossUp(PreciseEUR('1'));

expectType<typeof order>(Fee.of({ percent: Percent.of(1), max: order }).on(order));
// @ts-expect-error The roles differ.
Fee.of({ percent: Percent.of(1), max: order }).on(payout);

export function inAnyCurrency<C extends string>(amount: RoundedMoney<C>): RoundedMoney<C>[] {
  const fees: Fee<C>[] = [commission, Fee.of({ percent: Percent.of(1), fixed: amount })];
  const charged = fees.map((fee) => fee.on(amount));
  return allocateCapped(commission.on(amount), charged, charged).parts;
}

expectType<[RoundedEUR, RoundedEUR]>(allocateCapped(eur, [1, '0.5'], [eur, null]).parts);
expectType<[RoundedEUR, RoundedEUR]>(allocateCapped(eur, [1, 1], lines).parts);
expectType<RoundedEUR[]>(allocateCapped(eur, lines, lines).parts);
expectType<{ a: RoundedEUR; b: RoundedEUR }>(
  allocateCapped(eur, { a: usd, b: usd }, { a: eur, b: eur }).parts,
);
expectType<PreciseMoney<'EUR'>>(allocateCapped(PreciseEUR('1'), [1], [PreciseEUR('1')]).leftover);
expectType<typeof order>(allocateCapped(order, [1], [order]).leftover);
// @ts-expect-error The currencies differ.
allocateCapped(eur, [1], [usd]);
// @ts-expect-error The roles differ.
allocateCapped(order, [1], [payout]);
// @ts-expect-error The kinds differ.
allocateCapped(eur, [1], [PreciseEUR('1')]);
// @ts-expect-error The shapes differ.
allocateCapped(eur, { a: 1 }, [eur]);
// @ts-expect-error A cap is missing.
allocateCapped(eur, { a: 1, b: 1 }, { a: eur });
// @ts-expect-error The weights are in two currencies.
allocateCapped(eur, [eur, usd], [eur, eur]);
