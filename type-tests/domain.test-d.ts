import { CurrencySet, Percent } from 'mintmark';
import type { RoundedMoney, Runtime } from 'mintmark';
import {
  CHF,
  EUR,
  PreciseEUR,
  PreciseUSD,
  RoundedCHF,
  RoundedEUR,
  RoundedUSD,
  USD,
} from 'mintmark/currencies';
import { compound, FixedDecimal } from 'mintmark/decimal';
import {
  balanceOf,
  invoiceTotals,
  MarketPrices,
  MoneyBag,
  nonNegative,
  Price,
  RoundingLedger,
  TieredPrice,
  VatRate,
} from 'mintmark/domain';
import type { Funds, NonNegative } from 'mintmark/domain';
import { expectType } from 'tsd';

const vatRate = VatRate.percent(Percent.of(19));
const line = { unitPrice: PreciseEUR('1'), quantity: FixedDecimal.of('1.5'), vatRate };

expectType<RoundedEUR>(invoiceTotals({ currency: EUR, lines: [line] }).due);
// @ts-expect-error a line in another currency
invoiceTotals({ currency: USD, lines: [line] });
// @ts-expect-error a prepayment in another currency
invoiceTotals({ currency: EUR, lines: [line], prepaid: RoundedUSD('1') });
// @ts-expect-error a bare number is no rate
invoiceTotals({ currency: EUR, lines: [{ ...line, vatRate: 19 }] });

const currency = CurrencySet.of([EUR, USD]).inRole('order').get('EUR');
const totals = invoiceTotals({ currency, lines: [{ ...line, unitPrice: currency.precise(1) }] });
expectType<RoundedMoney<Runtime<'order', 'EUR' | 'USD'>>>(totals.due);

expectType<Price<'EUR'>>(Price.fromNet(RoundedEUR('1'), vatRate));
// @ts-expect-error a price is not set as a fraction
Price.fromNet(RoundedEUR('1').divide(3), vatRate);
// @ts-expect-error a scale needs a mode
FixedDecimal.of('0.125', { scale: 2 });
// @ts-expect-error so does a policy that rounds
FixedDecimal.of('0.125', { policy: 'sameAsFirst' });
// @ts-expect-error tiers in two currencies
TieredPrice.volume([{ upTo: 1, unitPrice: PreciseEUR('1') }, { unitPrice: PreciseUSD('1') }]);
// @ts-expect-error a ledger keeps one currency
RoundingLedger.of(EUR).settle(PreciseUSD('1'));

const prices = MarketPrices.of({ DE: Price.fromNet(PreciseEUR('1'), vatRate), CH: RoundedCHF('1') });
expectType<RoundedCHF>(prices.in('CH'));
expectType<RoundedEUR>(prices.in('DE').round().gross);
// @ts-expect-error no such market
prices.in('FR');

expectType<RoundedCHF>(MoneyBag.of([RoundedEUR('1'), RoundedUSD('1')]).get(CHF));
// @ts-expect-error a bag holds rounded money
MoneyBag.of([PreciseEUR('1')]);

declare const funds: Funds<'EUR'>;
const five = nonNegative(RoundedEUR('5'));
expectType<Funds<'EUR'>>(funds.deposit(five));
expectType<RoundedEUR>(five.negate());
// @ts-expect-error it may be an overdraft now
export const left: Funds<'EUR'> = funds.withdraw(five);
// @ts-expect-error its sign was not checked
funds.deposit(RoundedEUR('5'));
// @ts-expect-error arithmetic loses the proof
funds.deposit(five.subtract(five));
// @ts-expect-error another currency
funds.deposit(nonNegative(RoundedUSD('5')));

const balance = balanceOf(five);
if (balance.kind === 'overdraft') expectType<NonNegative<RoundedEUR>>(balance.owed);

expectType<PreciseEUR>(compound(RoundedEUR('1'), Percent.of(5), 2));
