import { ConversionRate, type AnyConversionRate } from '../../core/conversion/conversion-rate.js';
import {
  checkOrigin,
  checkRate,
  originOf,
  RECORD_KEYS,
  type RateOrigin,
  type RateRecord,
} from '../../core/conversion/rate-record.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import {
  acceptCode,
  checkAcceptedCurrency,
  listAccepted,
  type AcceptedCurrencies,
} from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import { MAX_TEXT_LENGTH } from '../../core/number/limits.js';
import { invalidAmount } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { codeSchema } from './money-reader.js';
import { fieldByField, objectReader, type Shape } from '../reading/object-reader.js';
import { schemaOf, type Schema } from '../reading/schema.js';

/**
 * Returns a schema that reads a conversion rate from its JSON, which is a `RateRecord`. The source and the target can
 * each be one currency or a set of them.
 *
 * @example
 * const rate = conversionRateSchema(EUR, USD).parse({ source: 'EUR', target: 'USD', factor: '1.1684' });
 * rate.factor.toString();
 * // '1.1684'
 *
 * @throws `INVALID_ARGUMENT` if the source or the target is not a currency or a set of them.
 */
export function conversionRateSchema<S extends string, T extends string>(
  source: Currency<S> | RoleSet<S>,
  target: Currency<T> | RoleSet<T>,
): Schema<ConversionRate<S, T>, RateRecord>;
export function conversionRateSchema<S extends string, T extends string>(
  source: AcceptedCurrencies<S>,
  target: AcceptedCurrencies<T>,
): Schema<AnyConversionRate<S, T>, RateRecord>;
export function conversionRateSchema(
  sources: AcceptedCurrencies,
  targets: AcceptedCurrencies,
): Schema<AnyConversionRate, RateRecord> {
  const shape: Shape<AnyConversionRate> = {
    example: '{ "source": "EUR", "target": "USD", "factor": "1.1684" }',
    jsonSchema: {
      properties: {
        source: codeSchema(listAccepted(sources)),
        target: codeSchema(listAccepted(targets)),
        factor: {
          type: 'string',
          pattern: '^\\d+(\\.\\d+)?([eE][+-]?\\d+|/\\d+)?$',
          maxLength: MAX_TEXT_LENGTH,
        },
        date: { type: 'string', format: 'date' },
        provider: { type: 'string', minLength: 1 },
      },
      required: ['source', 'target', 'factor'],
    },
    keys: RECORD_KEYS,
    adopt(value: object): AnyConversionRate {
      if (!(value instanceof ConversionRate))
        throw invalidArgument(
          'value',
          value,
          `The value must be a ConversionRate or its JSON, not ${show(value)}.`,
        );
      checkAcceptedCurrency(value.source, sources, 'The source of the rate is not accepted.');
      checkAcceptedCurrency(value.target, targets, 'The target of the rate is not accepted.');
      return value;
    },
  };
  const readFields = fieldByField<AnyConversionRate>((field) => {
    const source = field('source', (code) => acceptCode(sources, code) as Currency<string>);
    const target = field('target', (code) => acceptCode(targets, code) as Currency<string>);
    if (!source || !target) return undefined;

    const factor = field('factor', (text) => {
      if (typeof text !== 'string') throw invalidAmount(text, 'Send it as text, such as "1.1684".');
      return Ratio.reduce(checkRate(source.code, target.code, text, {}));
    });
    // A database row has null where a rate has no date or no provider.
    const origin = (name: keyof RateOrigin): string | undefined =>
      field(name, (value) => {
        checkOrigin(source.code, target.code, value == null ? {} : { [name]: value });
        return (value ?? undefined) as string | undefined;
      });
    const [date, provider] = [origin('date'), origin('provider')];
    return factor && ConversionRate.of(source, target, factor, originOf({ date, provider }));
  });
  return schemaOf(objectReader(shape, readFields));
}
