import { ConversionRate } from 'mintmark';
import type { ExactMoney, PreciseMoney, Ratio, RoundedMoney, Runtime } from 'mintmark';
import { EUR, PreciseEUR, PreciseUSD, RoundedEUR, USD } from 'mintmark/currencies';
import { Period, Quantity, TieredPrice, UnitPrice, PackagePrice, type Tier } from 'mintmark/domain';
import { expectType } from 'tsd';

// Units and currencies are part of the types.
const used = Quantity.of(3, 'kWh');
const power = UnitPrice.of(RoundedEUR('0.25'), 'kWh');
expectType<Quantity<'kWh'>>(Quantity.sum('kWh', [used, used.add(used)]));
expectType<UnitPrice<'EUR', 'kWh'>>(UnitPrice.of(PreciseEUR('1'), 'kWh'));
expectType<UnitPrice<'EUR', 'kWh'>>(UnitPrice.of(EUR.exact('1'), 'kWh', 1000));
expectType<ExactMoney<'EUR'>>(power.costOf(used));
expectType<UnitPrice<'USD', 'kWh'>>(power.convert(ConversionRate.of(EUR, USD, 2)));
// @ts-expect-error The units differ.
power.costOf(Quantity.of(3, 'token'));
// @ts-expect-error The units differ.
used.add(Quantity.of(3, 'token'));
// @ts-expect-error The units differ.
used.compare(Quantity.of(3, 'token'));
// @ts-expect-error The units differ.
Quantity.sum('token', [used]);
// @ts-expect-error A bare number has no unit.
power.costOf(3);
// @ts-expect-error The rate is from another currency.
power.convert(ConversionRate.of(USD, EUR, 2));
// @ts-expect-error The currencies differ.
power.compare(UnitPrice.of(PreciseUSD('1'), 'kWh'));

// A unit from storage is checked at run time.
declare const storedUnit: string;
const stored = Quantity.of(3, storedUnit);
expectType<ExactMoney<'EUR'>>(UnitPrice.of(RoundedEUR('1'), storedUnit).costOf(stored));
expectType<ExactMoney<'EUR'>>(power.costOf(stored.as('kWh')));
// @ts-expect-error The unit has not been checked.
power.costOf(stored);

const april = Period.of('2026-04-01', '2026-05-01');
expectType<ExactMoney<'EUR'>>(april.prorate(RoundedEUR('30'), april));
expectType<RoundedMoney<'EUR'>[]>(Object.values(RoundedEUR('30').allocate(april.months())));
expectType<Ratio>(april.yearFraction('30E/360'));
// @ts-expect-error This name is used for more than one convention.
april.yearFraction('ACT/365');

declare const plainTiers: Tier<'EUR'>[];
expectType<TieredPrice<'EUR'>>(TieredPrice.volume(plainTiers));
expectType<'volume' | 'graduated'>(TieredPrice.volume(plainTiers).kind);
expectType<TieredPrice<'EUR'>>(
  TieredPrice.graduated([{ upTo: null, unitPrice: PreciseEUR('1'), flatFee: PreciseEUR('2') }]),
);
expectType<PackagePrice<'EUR'>>(PackagePrice.of(100, PreciseEUR('5')));
declare const either: TieredPrice<'EUR'> | PackagePrice<'EUR'>;
expectType<PreciseMoney<'EUR'>>(either.priceFor(3, 'floor'));
expectType<ExactMoney<'EUR'> | PreciseMoney<'EUR'>>(either.priceFor(3));
// @ts-expect-error The currencies differ.
TieredPrice.volume([{ unitPrice: PreciseEUR('1'), flatFee: PreciseUSD('2') }]);
expectType<TieredPrice<'EUR'>>(
  TieredPrice.volume([{ unitPrice: PreciseEUR('1').divide(3), flatFee: RoundedEUR('2') }]),
);
expectType<PackagePrice<'EUR'>>(PackagePrice.of(100, RoundedEUR('5')));
// @ts-expect-error The price of a package is no fraction.
PackagePrice.of(100, RoundedEUR('5').divide(3));

// Generic and run-time currencies work like known ones.
function bill<C extends string>(price: PreciseMoney<C>): ExactMoney<C> {
  const seats = TieredPrice.volume([{ unitPrice: price, flatFee: price }]).priceFor(2, 'halfEven');
  const packages = PackagePrice.of(10, price).priceFor(2);
  return april.prorate(seats.add(packages), april).add(UnitPrice.of(price, 'kWh').costOf(used));
}
declare const planPrice: PreciseMoney<Runtime<'plan'>>;
expectType<ExactMoney<Runtime<'plan'>>>(bill(planPrice));
