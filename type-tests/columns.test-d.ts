import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import {
  CurrencySet,
  type AnyRoundedMoney,
  type CurrencyOf,
  type PreciseMoney,
  type RoundedMoney,
} from 'mintmark';
import { EUR, JPY } from 'mintmark/currencies';
import { Net } from 'mintmark/domain';
import { roundedMoneySchema } from 'mintmark/schema';
import { columnsFor, forTypeOrm } from 'mintmark/sql';
import { expectAssignable, expectType } from 'tsd';

const columns = columnsFor('postgres');
const accepted = CurrencySet.of([EUR, JPY]);
const orders = accepted.inRole('order');
type Order = CurrencyOf<typeof orders>;

expectType<string>(forTypeOrm(columns.rounded(EUR)).to(EUR.zero));
// @ts-expect-error a column takes only money
columns.rounded(EUR).to('19.99');

const row = columns.row(orders, { net: [Net, 'rounded'], rate: 'precise', bonus: 'rounded?' });
const read = row.from({ net: '1', rate: '1', bonus: null, currency: 'EUR' });
expectType<RoundedMoney<Net<Order>>>(read.net);
expectType<PreciseMoney<Order>>(read.rate);
expectType<RoundedMoney<Order> | null>(read.bonus);

const written = row.to({ net: read.net, rate: read.rate });
expectType<string>(written.net);
expectType<string | null>(written.bonus);
expectType<string>(written.currency);
expectType<AnyRoundedMoney<'EUR' | 'JPY'>>(columns.row(accepted, { net: 'rounded' }).from(written).net);

// @ts-expect-error the rate is missing
row.to({ net: read.net });
// @ts-expect-error this amount is not net
row.to({ ...read, net: read.rate.round() });
// @ts-expect-error the row lacks its currency
row.from({ net: '1', rate: '1', bonus: null });
// @ts-expect-error there is no column for exact money
columns.row(orders, { net: 'exact' });

expectAssignable<StandardJSONSchemaV1>(roundedMoneySchema(EUR));
roundedMoneySchema(EUR)['~standard'].jsonSchema.input({ target: 'draft-07' });
