import { PackagePrice } from '../../domain/pricing/package-price.js';
import { Period } from '../../domain/time/period.js';
import { Quantity } from '../../domain/pricing/quantity.js';
import { TieredPrice } from '../../domain/pricing/tiered-price.js';
import { UnitPrice } from '../../domain/pricing/unit-price.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import { markOf } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { checkAcceptedCurrency } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import { moneyReader, unroundedReader } from '../values/money-reader.js';
import { schemaOf, type Reader, type Schema } from '../reading/schema.js';
import { blockReader, day, listOf, oneOf, optional, ratio, text } from './readers.js';

/** Returns a schema that reads a `Period` from JSON such as `{ "from": "2026-04-01", "until": "2026-05-01" }`. */
export function periodSchema(): Schema<Period> {
  return schemaOf(
    blockReader({
      mark: 'period',
      fields: { from: day(), until: day() },
      make: ({ from, until }) => Period.of(from, until),
    }),
  );
}

/**
 * Returns a schema that reads a `Quantity` from JSON such as `{ "value": "1500", "unit": "kWh" }`. If you give a unit,
 * the schema accepts only that unit.
 *
 * @throws `INVALID_ARGUMENT` if the unit is empty or is not text.
 */
export function quantitySchema<Unit extends string = string>(unit?: Unit): Schema<Quantity<Unit>> {
  return schemaOf(
    blockReader({
      mark: 'quantity',
      fields: { value: ratio(), unit: unitReader(unit) },
      make: (fields) => Quantity.of(fields.value, fields.unit),
      check: (quantity) => checkUnit(quantity.unit, unit),
    }),
  );
}

/**
 * Returns a schema that reads a `UnitPrice`. It accepts the given currency, or any currency of the given `RoleSet`. If
 * you give a unit, the schema accepts only that unit.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 * @throws `INVALID_ARGUMENT` if the unit is empty or is not text.
 */
export function unitPriceSchema<C extends string, Unit extends string = string>(
  currency: Currency<C> | RoleSet<C>,
  unit?: Unit,
): Schema<UnitPrice<C, Unit>> {
  return schemaOf(
    blockReader({
      mark: 'unitPrice',
      fields: { price: moneyReader('exact', currency), unit: unitReader(unit), per: optional(ratio()) },
      make: (fields) => UnitPrice.of(fields.price, fields.unit, fields.per),
      check(price): void {
        checkAcceptedCurrency(price.currency, currency, 'The unit price must be in an accepted currency.');
        checkUnit(price.unit, unit);
      },
    }),
  );
}

/**
 * Returns a schema that reads a volume or graduated `TieredPrice`. It accepts the given currency, or any currency of
 * the given `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function tieredPriceSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<TieredPrice<C>> {
  const amount = unroundedReader(currency);
  const tier = blockReader({
    fields: { upTo: optional(ratio()), unitPrice: amount, flatFee: optional(amount) },
    make: (fields) => fields,
  });
  const reader = blockReader({
    mark: 'tieredPrice',
    fields: { kind: oneOf(['volume', 'graduated']), tiers: listOf(tier) },
    make: ({ kind, tiers }) => TieredPrice[kind](tiers),
    check: (price) =>
      checkAcceptedCurrency(price.currency, currency, 'The tiered price must be in an accepted currency.'),
  });
  return schemaOf({ ...reader, read: (json) => reader.read(fromFirstFormat(json)) });
}

/**
 * Returns a schema that reads a `PackagePrice`. It accepts the given currency, or any currency of
 * the given `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function packagePriceSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<PackagePrice<C>> {
  return schemaOf(
    blockReader({
      mark: 'packagePrice',
      fields: { size: ratio(), price: moneyReader('precise', currency) },
      make: ({ size, price }): PackagePrice<C> => PackagePrice.of(size, price),
      check: (price) =>
        checkAcceptedCurrency(price.currency, currency, 'The package price must be in an accepted currency.'),
    }),
  );
}

/**
 * Converts the JSON that version 0.1 wrote for a tiered price. That JSON has `bands` in place of `tiers`. It also has a
 * currency and lower bounds, which are dropped because the tiers imply them.
 */
function fromFirstFormat(json: unknown): unknown {
  const { bands, currency, ...others } = fieldsOf(json);
  if (markOf(json) || !Array.isArray(bands) || 'tiers' in others) return json;
  return { ...others, tiers: bands.map(fieldsOf).map(({ above, ...tier }) => tier) };
}

function unitReader<Unit extends string>(unit: Unit | undefined): Reader<Unit> {
  if (unit === undefined) return text() as Reader<Unit>;
  if (typeof unit === 'string' && unit !== '') return oneOf([unit]);
  throw invalidArgument('unit', unit, `The unit must be text such as "kWh", not ${show(unit)}.`);
}

function checkUnit(actual: string, expected: string | undefined): void {
  if (expected !== undefined && actual !== expected)
    throw invalidArgument('unit', actual, `The unit must be ${show(expected)}, not ${show(actual)}.`);
}
