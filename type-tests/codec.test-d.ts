import type { AnyRoundedMoney, ConversionRate, CurrencyOf, ExactMoney, RoundedMoney } from 'mintmark';
import { CurrencySet } from 'mintmark';
import { EUR, USD, type PreciseUSD, type RoundedEUR } from 'mintmark/currencies';
import { moneyCodec, type Plain } from 'mintmark/schema';
import { expectAssignable, expectType } from 'tsd';

const currencies = CurrencySet.of([EUR, USD]);
const orders = currencies.inRole('order');
type OrderMoney = RoundedMoney<CurrencyOf<typeof orders>>;
const codec = moneyCodec(currencies);

interface Order {
  readonly total: OrderMoney;
  readonly lines: readonly { price: PreciseUSD; share: ExactMoney<'EUR'> | null }[];
  readonly pair: [RoundedEUR, string];
  readonly fees: Map<string, RoundedEUR>;
  readonly placedAt: Date;
  readonly rate?: ConversionRate<'USD', 'EUR'>;
  readonly parent?: Order;
}
declare const order: Order;

export const plain = codec.toPlain(order);
expectType<Plain<Order>>(plain);
expectType<string>(plain.total.amount);
expectType<Date>(plain.placedAt);
// @ts-expect-error a wire format is not money
expectAssignable<AnyRoundedMoney>(plain.total);

const revived = codec.revive(plain);
expectAssignable<Order>(revived);
expectType<OrderMoney>(revived.total);
expectType<RoundedEUR>(revived.pair[0]);

// Plain data fits a JSON type, and JSON from elsewhere fits the plain type.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
expectAssignable<Json>(codec.toPlain({ totals: [order.total] }));
expectAssignable<Plain<{ total: RoundedEUR }>>({ total: { amount: '1.00', currency: 'EUR' } });

// A wire format of unknown origin becomes what the codec's currencies give.
const json = { total: { amount: '1.00', currency: 'EUR' }, charge: { amount: 100, currency: 'eur' } };
expectType<AnyRoundedMoney<'EUR' | 'USD'>>(codec.revive(json).total);
expectType<OrderMoney>(moneyCodec(orders).revive(json).total);
expectType<number>(codec.revive(json).charge.amount);
expectType<unknown>(codec.revive(json as unknown));
