import { Price, type MeantPrice, type RoundedPrice } from '../../domain/pricing/price.js';
import { Tax } from '../../domain/tax/tax.js';
import { VatRate, type VatBasis } from '../../domain/tax/vat-rate.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { checkAccepted } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { AnyMoney } from '../../core/money/types/views.js';
import { moneyReader } from '../values/money-reader.js';
import { schemaOf, type Reader, type Schema } from '../reading/schema.js';
import { blockReader, listOf, oneOf, optional, percentage, text } from './readers.js';
import type { WithTaxMeanings } from '../../domain/tax/tax-meanings.js';
import type { MeaningFrom, MeaningOnto } from '../../core/money/types/meanings.js';
import { Brackets } from '../../domain/tax/brackets.js';
import { percentReader } from '../values/numbers.js';

/** The currencies of a price. If they have a meaning, it must be `Net` or `Gross`. */
type PriceCurrency<C extends string, Tag> = MeaningFrom<
  Tag,
  unknown extends Tag
    ? Currency<C> | RoleSet<C>
    : Tag extends [VatBasis, unknown]
      ? Currency<C> | RoleSet<C>
      : 'a currency with the meaning Net, Gross or none'
>;

/** Returns a schema that reads a `VatRate` from JSON such as `{ "percent": "19", "category": "S" }`. */
export function vatRateSchema(): Schema<VatRate> {
  return schemaOf(vatRateReader());
}

/** Returns a schema that reads a `Tax` from JSON such as `{ "name": "QST", "percent": "9.975" }`. */
export function taxSchema(): Schema<Tax> {
  return schemaOf(
    blockReader({
      mark: 'tax',
      fields: { name: text(), percent: percentage(), compound: optional(oneOf([true, false])) },
      make: ({ name, percent, compound }) => Tax.percent(name, percent, { compound }),
    }),
  );
}

/**
 * Returns a schema that reads a `Price`. The JSON must have the amount that its `basis` names, `net` or `gross`. The
 * other amounts are optional, but must agree with it. It accepts the given currency, or any currency of the given
 * `RoleSet`. With `Net.in(currency)` or `Gross.in(currency)`, the price's amounts have meanings.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function priceSchema<C extends string, Tag = unknown>(
  currency: PriceCurrency<C, Tag>,
): Schema<unknown extends Tag ? Price<C> : MeantPrice<MeaningOnto<C, unknown, Tag>>>;
export function priceSchema<C extends string>(currency: Currency<C> | RoleSet<C>): Schema<Price<C>> {
  const amount = optional(moneyReader('precise', currency));
  return schemaOf(
    blockReader({
      mark: 'price',
      fields: {
        basis: oneOf(['net', 'gross']),
        vatRate: vatRateReader(),
        net: amount,
        vat: amount,
        gross: amount,
      },
      make({ basis, vatRate, ...sides }): Price<C> {
        const side = sides[basis];
        if (!side) {
          const message = `A price whose basis is "${basis}" must have a ${basis} amount.`;
          throw new MoneyError('INVALID_ARGUMENT', message, { argument: basis, value: 'undefined' });
        }
        const price = basis === 'net' ? Price.fromNet(side, vatRate) : Price.fromGross(side, vatRate);
        for (const name of ['net', 'vat', 'gross'] as const)
          checkSide(name, sides[name] ?? price[name], price[name]);
        return price;
      },
      check: ({ net }) =>
        checkAccepted(net, 'precise', currency, 'The price must be in an accepted currency.'),
    }),
  );
}

/** The wire format of a `RoundedPrice`. */
type RoundedPriceJson = {
  vatRate: ReturnType<VatRate['toJSON']>;
  net: RoundedMoneyJson;
  vat: RoundedMoneyJson;
  gross: RoundedMoneyJson;
};

/**
 * Returns a schema that reads the result of `price.round()`. The net amount and the VAT must add up to the gross
 * amount. It accepts the given currency, or any currency of the given `RoleSet`. With `Net.in(currency)` or
 * `Gross.in(currency)`, the price's amounts have meanings.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function roundedPriceSchema<C extends string, Tag = unknown>(
  currency: PriceCurrency<C, Tag>,
): Schema<
  unknown extends Tag ? RoundedPrice<C> : WithTaxMeanings<RoundedPrice<MeaningOnto<C, unknown, Tag>>>,
  RoundedPriceJson
>;
export function roundedPriceSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<RoundedPrice<C>, RoundedPriceJson> {
  const amount = moneyReader('rounded', currency);
  return schemaOf(
    blockReader({
      fields: { vatRate: vatRateReader(), net: amount, vat: amount, gross: amount },
      make(price): RoundedPrice<C> {
        checkSide('gross', price.gross, price.net.add(price.vat));
        return price;
      },
    }),
  );
}

/**
 * Returns a schema that reads `Brackets` from JSON such as
 * `{ "brackets": [{ "upTo": { "amount": "12570.00", "currency": "GBP" }, "rate": "0%" }, { "rate": "20%" }] }`. It accepts
 * the given currency, or any currency of the given `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function bracketsSchema<C extends string>(currency: Currency<C> | RoleSet<C>): Schema<Brackets<C>> {
  const bracket = blockReader({
    fields: { upTo: optional(moneyReader('rounded', currency)), rate: percentReader() },
    make: (fields) => fields,
  });
  return schemaOf(
    blockReader({
      mark: 'brackets',
      fields: { brackets: listOf(bracket) },
      make: ({ brackets }) => Brackets.of<C>(brackets),
      check({ brackets: [first] }): void {
        if (first?.upTo)
          checkAccepted(
            first.upTo,
            'rounded',
            currency,
            'The thresholds of the brackets must be in an accepted currency.',
          );
      },
    }),
  );
}

function vatRateReader(): Reader<VatRate> {
  return blockReader({
    mark: 'vatRate',
    fields: { percent: percentage(), category: optional(text()) },
    make: ({ percent, category }) => VatRate.percent(percent, category),
  });
}

function checkSide<Money extends AnyMoney & { equals(other: Money): boolean }>(
  name: string,
  given: Money,
  expected: Money,
): void {
  if (given.equals(expected)) return;
  const message = `The ${name} amount of the price is ${show(given)}, but according to its other fields it should be ${show(expected)}.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: name, value: show(given) });
}
