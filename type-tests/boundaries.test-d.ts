import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { CurrencySet } from 'mintmark';
import type {
  AnyConversionRate,
  AnyRoundedMoney,
  ConversionRate,
  RoundedMoney,
  RoundedMoneyJson,
  Runtime,
} from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { formatMoney, formatPreciseMoney, parseMoney, parsePreciseMoney } from 'mintmark/format';
import { fromGoogleMoney, fromProcessorUnits, toGoogleMoney, toProcessorUnits } from 'mintmark/payments';
import { conversionRateSchema, roundedMoneySchema } from 'mintmark/schema';
import { columnsFor } from 'mintmark/sql';
import * as codecs from 'mintmark/zod';
import { expectAssignable, expectType } from 'tsd';
import * as z from 'zod';

const set = CurrencySet.of([EUR, USD]);
const precise = PreciseEUR('1');

// Only rounded money leaves without saying so.
// @ts-expect-error precise money is not shown
formatMoney(precise, 'en');
// @ts-expect-error exact money is not shown
formatMoney(precise.exact(), 'en');
// @ts-expect-error rounded is not precise
formatPreciseMoney(RoundedEUR('1'), 'en');
// @ts-expect-error precise money is not charged
toProcessorUnits(precise, 'stripe');
// @ts-expect-error precise money is not sent
toGoogleMoney(precise);

// What comes in is as exactly typed as what was asked for.
expectType<RoundedEUR>(parseMoney('1', EUR, 'en'));
expectType<PreciseEUR>(parsePreciseMoney('1', EUR, 'en'));
expectType<AnyRoundedMoney<'EUR' | 'USD'>>(parseMoney('1', set, 'en'));
expectType<AnyRoundedMoney<'EUR' | 'USD'>>(parseMoney('1', set.get('EUR'), 'en'));
expectType<RoundedMoney<Runtime<'order', 'EUR' | 'USD'>>>(
  parseMoney('1', set.inRole('order').get('EUR'), 'en'),
);
expectType<RoundedEUR>(fromProcessorUnits(1, EUR, 'adyen'));
expectType<AnyRoundedMoney<'EUR' | 'USD'>>(fromGoogleMoney({}, set));
expectType<RoundedEUR>(roundedMoneySchema(EUR).parse(null));
expectType<ConversionRate<'USD', 'EUR'>>(conversionRateSchema(USD, EUR).parse(null));
expectType<AnyConversionRate<'EUR' | 'USD', 'EUR'>>(conversionRateSchema(set, EUR).parse(null));
expectType<RoundedEUR>(z.object({ net: codecs.roundedMoneySchema(EUR) }).parse(null).net);

expectAssignable<StandardSchemaV1<RoundedMoneyJson, RoundedEUR>>(roundedMoneySchema(EUR));
expectAssignable<StandardJSONSchemaV1<RoundedMoneyJson, RoundedEUR>>(roundedMoneySchema(EUR));

const column = columnsFor('postgres').rounded(EUR);
expectType<string>(column.to(RoundedEUR('1')));
expectType<RoundedEUR>(column.from('1'));
expectType<RoundedEUR | null | undefined>(column.from(null));
// @ts-expect-error another currency
column.to(RoundedUSD('1'));
// @ts-expect-error another kind
column.to(precise);
const euroRow = columnsFor('sqlite').row(CurrencySet.of([EUR]), { net: 'rounded' });
// @ts-expect-error a currency outside the set
euroRow.to({ net: RoundedUSD('1') });

const tipRow = columnsFor('postgres').row(CurrencySet.of([EUR]).inRole('order'), { tip: 'rounded?' });
expectType<string | null>(tipRow.to(tipRow.from({ tip: null, currency: null })).tip);
// @ts-expect-error The row may have no money.
tipRow.from({ tip: null, currency: null }).tip.negate();
