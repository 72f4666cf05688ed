import {
  CurrencySet,
  type AnyRoundedMoney,
  type Currency,
  type CurrencyOf,
  type RoundedMoney,
} from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import type { Fee, MoneyBag, Period, Price, Quantity, TieredPrice, UnitPrice } from 'mintmark/domain';
import * as schema from 'mintmark/schema';
import { toZod } from 'mintmark/zod';
import { expectType } from 'tsd';

const currencies = CurrencySet.of([EUR, USD]);
const orders = currencies.inRole('order');
type Order = CurrencyOf<typeof orders>;
declare const json: unknown;

expectType<Fee<Order>>(schema.feeSchema(orders).parse(json));
expectType<Price<'EUR'>>(schema.priceSchema(EUR).parse(json));
expectType<TieredPrice<Order>>(schema.tieredPriceSchema(orders).parse(json));
expectType<UnitPrice<'USD', 'token'>>(schema.unitPriceSchema(USD, 'token').parse(json));
expectType<Quantity<string>>(schema.quantitySchema().parse(json));
expectType<MoneyBag<RoundedMoney<Order>>>(schema.moneyBagSchema(orders).parse(json));
expectType<MoneyBag<AnyRoundedMoney<'EUR' | 'USD'>>>(schema.moneyBagSchema(currencies).parse(json));
expectType<Period>(toZod(schema.periodSchema()).parse(json));

// @ts-expect-error a fee must be in a currency or a role, because it is calculated with
schema.feeSchema(currencies);

// A schema knows the JSON that it reads, also for a block that has no `toJSON`.
declare function inputOf<Json>(schema: schema.Schema<unknown, Json>): Json;
expectType<string>(inputOf(schema.feeSchema(EUR)).percent);
expectType<string>(inputOf(schema.priceSchema(EUR)).net.preciseAmount);
expectType<string>(inputOf(schema.roundedPriceSchema(EUR)).net.amount);
export const percentOf = <C extends string>(currency: Currency<C>): string =>
  inputOf(schema.feeSchema(currency)).percent;
