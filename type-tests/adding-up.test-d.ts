import { ConversionRate, Percent } from 'mintmark';
import type { ExactMoney, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { annuityPayment, presentValue, rateOfReturn } from 'mintmark/decimal';
import {
  allocateSigned,
  allocateTable,
  Brackets,
  Gross,
  Net,
  Period,
  roundTogether,
  waterfall,
} from 'mintmark/domain';
import type { DayCountConvention } from 'mintmark/domain';
import { expectType } from 'tsd';

const [eur, usd, precise, exact] = [RoundedEUR(1), RoundedUSD(1), PreciseEUR(1), EUR.exact(1)];
declare const list: readonly RoundedEUR[];
interface Debt {
  fees: RoundedEUR;
  interest: RoundedEUR;
}
declare const debt: Debt;

// Results have the shape of the lists.
expectType<[RoundedEUR, RoundedEUR]>(roundTogether([exact, exact], { mode: 'halfEven' }));
expectType<{ a: RoundedEUR }>(roundTogether({ a: precise }));
expectType<RoundedUSD[]>(roundTogether(list.map((line) => ConversionRate.of(EUR, USD, 2).convert(line))));
expectType<[RoundedEUR, RoundedEUR]>(allocateSigned(eur, [2, -1]));
expectType<{ fees: PreciseEUR; interest: PreciseEUR }>(allocateSigned(precise, debt));
expectType<{ fees: RoundedEUR; interest: RoundedEUR }[]>(allocateTable(list, debt));
expectType<{ fees: RoundedEUR; interest: RoundedEUR }>(waterfall(eur, debt).parts);
expectType<RoundedEUR[]>(waterfall(eur, list).parts);
expectType<ExactMoney<'EUR'>>(waterfall(exact, [exact]).leftover);
export function inAnyCurrency<C extends string>(
  amount: RoundedMoney<C>,
  lines: RoundedMoney<C>[],
): RoundedMoney<C>[] {
  const together = roundTogether(lines.map((line) => line.exact()));
  return [
    ...together,
    ...allocateSigned(amount, lines),
    ...waterfall(amount, lines).parts,
    ...allocateTable(lines, lines).flat(),
  ];
}
// @ts-expect-error two currencies
roundTogether([exact, usd.exact()]);
// @ts-expect-error the amounts have two kinds
roundTogether([exact, precise]);
// @ts-expect-error two meanings
roundTogether([Net(exact), Gross(exact)]);
// @ts-expect-error exact money has no smallest unit
allocateSigned(exact, [2, -1]);
// @ts-expect-error two currencies
allocateTable([eur], [usd]);
// @ts-expect-error two currencies
waterfall(eur, [usd]);
// @ts-expect-error the amounts have two kinds
waterfall(eur, { fees: precise });
// @ts-expect-error two meanings
waterfall(Net(eur), [Gross(eur)]);

const entry = roundTogether({ net: Net(exact), gross: Gross(exact), bank: exact });
expectType<{ net: RoundedMoney<Net<'EUR'>>; gross: RoundedMoney<Gross<'EUR'>>; bank: RoundedMoney<'EUR'> }>(
  entry,
);
const applied = waterfall(eur, { net: Net(eur), gross: Gross(eur) });
expectType<{ net: RoundedMoney<Net<'EUR'>>; gross: RoundedMoney<Gross<'EUR'>> }>(applied.parts);
expectType<RoundedMoney<'EUR'>>(applied.leftover);
export function withMeanings<C extends string>(
  paid: RoundedMoney<C>,
  net: RoundedMoney<Net<C>>,
  gross: RoundedMoney<Gross<C>>,
): RoundedMoney<Net<C>>[] {
  return [
    waterfall(paid, { net, gross }).parts.net,
    roundTogether({ net: net.exact(), gross: gross.exact() }).net,
  ];
}
// @ts-expect-error two currencies
roundTogether({ net: Net(exact), gross: Gross(usd.exact()) });
// @ts-expect-error the amounts have two kinds
roundTogether({ net: Net(exact), gross: Gross(precise) });
// @ts-expect-error two currencies
waterfall(eur, { net: Net(eur), gross: Gross(usd) });
// @ts-expect-error a net amount would become a gross one
waterfall(Net(eur), { gross: Gross(eur) });

export const tax = Brackets.of([{ upTo: eur, rate: Percent.of(0) }, { rate: Percent.of(20) }]);
const onNet = Brackets.of([{ upTo: Net(eur), rate: Percent.of(0) }, { rate: Percent.of(20) }]);
expectType<ExactMoney<'EUR'>>(tax.on(precise, { after: eur }));
expectType<ExactMoney<Net<'EUR'>>>(tax.on(Net(eur)));
// @ts-expect-error the thresholds are in euros
tax.on(usd);
// @ts-expect-error what came before has another meaning
tax.on(Net(eur), { after: Gross(eur) });
// @ts-expect-error the thresholds are net
onNet.on(Gross(eur));
// @ts-expect-error the thresholds are net
onNet.on(eur);
// @ts-expect-error a threshold is money
Brackets.of([{ upTo: 100, rate: Percent.of(0) }]);

expectType<ConversionRate<'EUR', 'USD'>>(ConversionRate.between(Net(eur), usd.exact()));
expectType<PreciseMoney<'EUR'>>(
  annuityPayment({ principal: eur, rate: Percent.of(1), periods: 12 }).limitDecimals(4),
);
expectType<PreciseMoney<'EUR'>>(
  presentValue(
    list.map((amount, at) => ({ amount, at })),
    Percent.of(5),
  ),
);
expectType<Percent>(
  rateOfReturn(
    [
      { amount: eur, at: 0 },
      { amount: precise, at: '1/2' },
    ],
    { decimals: 2 },
  ),
);
const mixed = [eur, usd].map((amount, at) => ({ amount, at }));
// @ts-expect-error two currencies
presentValue(mixed, Percent.of(0));
// @ts-expect-error two currencies
annuityPayment({ principal: eur, balloon: usd, rate: Percent.of(0), periods: 1 });

// One type names every day count.
Period.of('2026-01-01', '2026-02-01').yearFraction('30/360 US');
export const names: Record<DayCountConvention, 0> = {
  'ACT/360': 0,
  'ACT/365F': 0,
  'ACT/ACT ISDA': 0,
  '30/360': 0,
  '30/360 US': 0,
  '30E/360': 0,
};
