import { ConversionRate, type RoundedMoney } from 'mintmark';
import { EUR, PreciseEUR, PreciseUSD, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { expectType } from 'tsd';

const rate = ConversionRate.of(EUR, USD, '1.1684');

expectType<RoundedMoney<'USD'>>(rate.convertAndRound(RoundedEUR('1')));
expectType<RoundedMoney<'USD'>>(rate.convertAndRound(PreciseEUR('1'), 'floor'));
expectType<RoundedMoney<'USD'>>(rate.convertAndRound(PreciseEUR('1').exact(), 'floor'));
expectType<RoundedMoney<'EUR'>>(rate.sourceFor(RoundedUSD('1'), 'floor'));
expectType<ConversionRate<'EUR', 'USD'>>(rate.multiply('0.995'));

// @ts-expect-error The rate converts euros.
rate.convertAndRound(RoundedUSD('1'));
// @ts-expect-error The target is in dollars.
rate.sourceFor(RoundedEUR('1'));
// @ts-expect-error The target is an amount that can be paid.
rate.sourceFor(PreciseUSD('1'));
// @ts-expect-error Money is not a factor.
rate.multiply(RoundedEUR('1'));

const table = RateTable.of([]);
const april = { from: '2026-04-01', until: '2026-05-01' };

expectType<ConversionRate<'EUR', 'USD'>[]>(table.history(EUR, USD, april));
expectType<ConversionRate<'USD', 'EUR'>>(table.average(USD, EUR, april));
// @ts-expect-error The end of a range is called until.
table.average(EUR, USD, { from: '2026-04-01', to: '2026-04-30' });
