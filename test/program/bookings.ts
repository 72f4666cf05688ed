// A hotel's bookings, written against the built declarations of every entry point. `npm run check` compiles it.
import { CurrencySet, Percent, type CurrencyOf, type ForeignExchange, type RoundedMoney } from 'mintmark';
import { MoneyProperty } from 'mintmark/class-transformer';
import { CHF, EUR, GBP, type RoundedEUR } from 'mintmark/currencies';
import { compound } from 'mintmark/decimal';
import { applyTaxes, Net, Tax, type Gross } from 'mintmark/domain';
import plugin from 'mintmark/eslint';
import { cachedExchange, ecbExchange } from 'mintmark/exchange';
import { formatMoney, parseMoney } from 'mintmark/format';
import { toProcessorAmount } from 'mintmark/payments';
import { roundedMoneySchema } from 'mintmark/schema';
import { columnsFor, sqlRateStore, type SqlQuery } from 'mintmark/sql';
import { roundedMoneyArbitrary } from 'mintmark/testing';
import { toZod } from 'mintmark/zod';
import * as z from 'zod';

const stays = CurrencySet.of([EUR, CHF, GBP]).inRole('stay');
type Stay = CurrencyOf<typeof stays>;
type Bill = RoundedMoney<Gross<Stay>>;

const Booking = z.object({
  nights: z.int(),
  rate: toZod(roundedMoneySchema(Net.in(stays), { sign: 'positive' })),
});
const cleaning = Net.in(stays).amounts({ EUR: '25', CHF: '30', GBP: '20' });
const revenue = columnsFor('postgres').rounded(EUR);

export class Refund {
  @MoneyProperty(roundedMoneySchema(EUR)) amount!: RoundedEUR;
}

export function billOf(request: unknown): Bill {
  const { nights, rate } = Booking.parse(request);
  return applyTaxes(rate.times(nights).add(cleaning.in(rate.currency)), [Tax.percent('VAT', Percent.of(7))])
    .gross;
}

export function checkout(bill: Bill, locale: string): { text: string; deposit: object } {
  const { deposit, rest } = bill.allocate({ deposit: 3, rest: 7 });
  return {
    text: `${formatMoney(rest, locale)} is due on arrival.`,
    deposit: toProcessorAmount(deposit, 'stripe'),
  };
}

export function ratesOf(query: SqlQuery): ForeignExchange {
  return sqlRateStore({ dialect: 'postgres', query }).readThrough(
    cachedExchange(ecbExchange(), { ttlMs: 60_000 }),
  );
}

export async function bookedRevenue(
  paid: RoundedMoney<Stay>,
  rates: ForeignExchange,
  on: string,
): Promise<string> {
  return revenue.to((await rates.getRate(paid.currency, EUR, { on })).convertAndRound(paid));
}

export function overdue(typed: string, years: number): RoundedEUR {
  return compound(parseMoney(typed, EUR, 'de-DE'), Percent.of(5), years).round();
}

export const anyPayment = roundedMoneyArbitrary(EUR, { min: 0 });
export const lintPresets = [plugin.configs.strict, plugin.configs.advisory];
