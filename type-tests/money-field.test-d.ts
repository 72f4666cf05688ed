import { CurrencySet, type AnyRoundedMoney, type CurrencyOf, type RoundedMoney } from 'mintmark';
import { EUR, USD, type RoundedEUR } from 'mintmark/currencies';
import { approximateNumber, readMoneyField, type MoneyField, type MoneyFieldReason } from 'mintmark/format';
import { expectType } from 'tsd';

const accepted = CurrencySet.of([EUR, USD]);
const orders = accepted.inRole('order');

// A field holds the same type of money that `parseMoney` returns.
expectType<MoneyField<RoundedEUR>>(readMoneyField('1', EUR, 'en'));
expectType<MoneyField<AnyRoundedMoney<'EUR' | 'USD'>>>(readMoneyField('€1', accepted, 'en'));
expectType<MoneyField<RoundedMoney<CurrencyOf<typeof orders>>>>(readMoneyField('€1', orders, 'en'));

const field = readMoneyField('1', EUR, 'en');
if (field.status === 'valid') expectType<RoundedEUR>(field.money);
if (field.status === 'invalid') expectType<MoneyFieldReason>(field.reason);
// @ts-expect-error the status must be tested first
approximateNumber(field.money);
// @ts-expect-error a locale is needed
readMoneyField('1', EUR);

expectType<number>(approximateNumber(EUR.rounded(1)));
expectType<number>(approximateNumber(EUR.precise(1)));
expectType<number>(approximateNumber(orders.get('EUR').exact('1/3')));
// @ts-expect-error text is not money
approximateNumber('1.50');
