import type { Arbitrary } from 'fast-check';
import { expectType } from 'tsd';
import { CurrencySet } from 'mintmark';
import type { AnyRoundedMoney, CurrencyOf, ExactMoney, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import {
  fromPayPalMoney,
  fromProcessorAmount,
  fromStripePrice,
  toPayPalMoney,
  toProcessorAmount,
  toStripePrice,
} from 'mintmark/payments';
import { exactMoneyArbitrary, preciseMoneyArbitrary, roundedMoneyArbitrary } from 'mintmark/testing';

const set = CurrencySet.of([EUR, USD]);
const orders = set.inRole('order');
type Order = CurrencyOf<typeof orders>;
const total = EUR.rounded(1);
const price = EUR.precise(1);

expectType<{ amount: number; currency: string }>(toProcessorAmount(total, 'stripe'));
expectType<{ value: number; currency: string }>(toProcessorAmount(total, 'adyen'));
expectType<RoundedMoney<Order>>(fromProcessorAmount({ amount: 1, currency: 'eur' }, orders, 'stripe'));
expectType<AnyRoundedMoney<'EUR' | 'USD'>>(fromPayPalMoney(toPayPalMoney(total), set));
// @ts-expect-error precise money is not charged
toProcessorAmount(price, 'stripe');
// @ts-expect-error precise money is not charged
toPayPalMoney(price);
// @ts-expect-error Adyen's key is value
fromProcessorAmount({ amount: 1, currency: 'eur' }, EUR, 'adyen');

expectType<string>(toStripePrice(price).unit_amount_decimal);
expectType<bigint>(toStripePrice(price, { Decimal: { from: (text) => BigInt(text) } }).unit_amount_decimal);
expectType<PreciseMoney<'EUR'>>(fromStripePrice(toStripePrice(price), EUR, 'precise'));
expectType<ExactMoney<Order>>(fromStripePrice(toStripePrice(price), orders, 'exact'));

expectType<Arbitrary<RoundedMoney<'EUR'>>>(roundedMoneyArbitrary(EUR, { min: 0, max: total }));
expectType<Arbitrary<AnyRoundedMoney<'EUR' | 'USD'>>>(roundedMoneyArbitrary(set));
expectType<Arbitrary<PreciseMoney<Order>>>(preciseMoneyArbitrary(orders));
expectType<Arbitrary<ExactMoney<'EUR'>>>(exactMoneyArbitrary(EUR));
// @ts-expect-error a bound in another currency
roundedMoneyArbitrary(USD, { max: total });
// @ts-expect-error a bound of another kind
roundedMoneyArbitrary(EUR, { max: price });
