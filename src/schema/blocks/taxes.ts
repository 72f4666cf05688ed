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

/** Reads a `VatRate` from `{ "percent": "19", "category": "S" }`. */
export function vatRateSchema(): Schema<VatRate, VatRateJson> {
  return schemaOf(vatRateReader());
}

/** Reads a `Tax` from `{ "name": "QST", "percent": "9.975" }`. */
export function taxSchema(): Schema<Tax, TaxJson> {
  return schemaOf(
    blockReader({
      mark: 'tax',
      fields: { name: text(), percent: ratio(), compound: optional(oneOf([true, false])) },
      make: ({ name, percent, compound }) => Tax.percent(name, percent, { compound }),
    }),
  );
}

/** Reads a `Price` in this currency or role. The side that was set is required, and the other amounts must fit it. */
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
      check: ({ net }) => checkAccepted(net, 'precise', currency, 'accept a price of'),
    }),
  );
}

/** Reads what `price.round()` gives, in this currency or role. Its net and its VAT must add up to its gross. */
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
  const message = `The ${name} of the price is ${show(given)}, but its other fields make it ${show(expected)}.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: name, value: show(given) });
}
