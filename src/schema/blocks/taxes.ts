import { Price, type PriceJson, type RoundedPrice, type RoundedPriceJson } from '../../domain/price.js';
import { Tax, type TaxJson } from '../../domain/tax.js';
import { VatRate, type VatRateJson } from '../../domain/vat-rate.js';
import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { checkAccepted } from '../../money/checks/accepted.js';
import type { Currency } from '../../money/currency/currency.js';
import type { RoleSet } from '../../money/currency/role-set.js';
import type { AnyMoney } from '../../money/types/views.js';
import { moneyReader } from '../money.js';
import { schemaOf, type Reader, type Schema } from '../schema.js';
import { blockReader, oneOf, optional, ratio, text } from './readers.js';

/** Returns a schema that reads a `VatRate` from JSON such as `{ "percent": "19", "category": "S" }`. */
export function vatRateSchema(): Schema<VatRate, VatRateJson> {
  return schemaOf(vatRateReader());
}

/** Returns a schema that reads a `Tax` from JSON such as `{ "name": "QST", "percent": "9.975" }`. */
export function taxSchema(): Schema<Tax, TaxJson> {
  return schemaOf(
    blockReader({
      mark: 'tax',
      fields: { name: text(), percent: ratio(), compound: optional(oneOf([true, false])) },
      make: ({ name, percent, compound }) => Tax.percent(name, percent, { compound }),
    }),
  );
}

/**
 * Returns a schema that reads a `Price`. The JSON must have the amount that its `basis` names, `net` or `gross`. The
 * other amounts are optional, but must agree with it. It accepts the given currency, or any currency of the given
 * `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function priceSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<Price<C>, PriceJson> {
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

/**
 * Returns a schema that reads the result of `price.round()`. The net amount and the VAT must add up to the gross
 * amount. It accepts the given currency, or any currency of the given `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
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

function vatRateReader(): Reader<VatRate> {
  return blockReader({
    mark: 'vatRate',
    fields: { percent: ratio(), category: optional(text()) },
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
