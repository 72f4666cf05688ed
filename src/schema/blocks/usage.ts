import type { PackagePrice, PackagePriceJson } from '../../domain/package-price.js';
import { Period, type PeriodJson } from '../../domain/period.js';
import { Quantity, type QuantityJson } from '../../domain/quantity.js';
import { TieredPrice, type TieredPriceJson } from '../../domain/tiered-price.js';
import { UnitPrice, type UnitPriceJson } from '../../domain/unit-price.js';
import { fieldsOf } from '../../errors/arguments.js';
import { markOf } from '../../marks/mark.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { checkAcceptedCurrency } from '../../money/checks/accepted.js';
import type { Currency } from '../../money/currency/currency.js';
import type { RoleSet } from '../../money/currency/role-set.js';
import { moneyReader } from '../money.js';
import { schemaOf, type Reader, type Schema } from '../schema.js';
import { blockReader, day, listOf, oneOf, optional, ratio, text } from './readers.js';

/** Reads a `Period` from `{ "from": "2026-04-01", "until": "2026-05-01" }`. */
export function periodSchema(): Schema<Period, PeriodJson> {
  return schemaOf(
    blockReader({
      mark: 'period',
      fields: { from: day(), until: day() },
      make: ({ from, until }) => Period.of(from, until),
    }),
  );
}

/** Reads a `Quantity` from `{ "value": "1500", "unit": "kWh" }`. Without a unit, it takes any. */
export function quantitySchema<Unit extends string = string>(
  unit?: Unit,
): Schema<Quantity<Unit>, QuantityJson> {
  return schemaOf(
    blockReader({
      mark: 'quantity',
      fields: { value: ratio(), unit: unitReader(unit) },
      make: (fields) => Quantity.of(fields.value, fields.unit),
      check: (quantity) => checkUnit(quantity.unit, unit),
    }),
  );
}

/** Reads a `UnitPrice` in this currency or role, and in this unit. Without a unit, it takes any. */
export function unitPriceSchema<C extends string, Unit extends string = string>(
  currency: Currency<C> | RoleSet<C>,
  unit?: Unit,
): Schema<UnitPrice<C, Unit>, UnitPriceJson> {
  return schemaOf(
    blockReader({
      mark: 'unitPrice',
      fields: { price: moneyReader('exact', currency), unit: unitReader(unit), per: optional(ratio()) },
      make: (fields) => UnitPrice.of(fields.price, fields.unit, fields.per),
      check(price): void {
        checkAcceptedCurrency(price.currency, currency, 'accept a unit price');
        checkUnit(price.unit, unit);
      },
    }),
  );
}

/** Reads a volume or graduated `TieredPrice` in this currency or role. */
export function tieredPriceSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<TieredPrice<C>, TieredPriceJson> {
  const amount = moneyReader('precise', currency);
  const tier = blockReader({
    fields: { upTo: optional(ratio()), unitPrice: amount, flatFee: optional(amount) },
    make: (fields) => fields,
  });
  const reader = blockReader({
    mark: 'tieredPrice',
    fields: { kind: oneOf(['volume', 'graduated']), tiers: listOf(tier) },
    make: ({ kind, tiers }) => TieredPrice[kind](tiers),
    check: (price) => checkAcceptedCurrency(price.currency, currency, 'accept a tiered price'),
  });
  return schemaOf({ ...reader, read: (json) => reader.read(fromFirstFormat(json)) });
}

/** Reads what `TieredPrice.package` gives, in this currency or role. */
export function packagePriceSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<PackagePrice<C>, PackagePriceJson> {
  return schemaOf(
    blockReader({
      mark: 'packagePrice',
      fields: { size: ratio(), price: moneyReader('precise', currency) },
      make: ({ size, price }): PackagePrice<C> => TieredPrice.package(size, price),
      check: (price) => checkAcceptedCurrency(price.currency, currency, 'accept a package price'),
    }),
  );
}

/** Version 0.1 wrote a tiered price's own fields: `bands` for `tiers`, and a currency and lower bounds that they imply. */
function fromFirstFormat(json: unknown): unknown {
  const { bands, currency, ...others } = fieldsOf(json);
  if (markOf(json) || !Array.isArray(bands) || 'tiers' in others) return json;
  return { ...others, tiers: bands.map(fieldsOf).map(({ above, ...tier }) => tier) };
}

function unitReader<Unit extends string>(unit: Unit | undefined): Reader<Unit> {
  if (unit === undefined) return text() as Reader<Unit>;
  if (typeof unit === 'string' && unit !== '') return oneOf([unit]);
  throw invalidArgument('unit', unit, 'text such as "kWh"');
}

function checkUnit(actual: string, expected: string | undefined): void {
  if (expected !== undefined && actual !== expected) throw invalidArgument('unit', actual, show(expected));
}
