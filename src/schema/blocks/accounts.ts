import { Fee } from '../../domain/pricing/fee.js';
import { MoneyBag } from '../../domain/accounts/money-bag.js';
import { RoundingLedger } from '../../domain/accounts/rounding-ledger.js';
import { markOf } from '../../core/marks/mark.js';
import { checkAccepted, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { RoundedMoney, RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../../core/money/types/views.js';
import { ROUNDING_MODES } from '../../core/number/rounding.js';
import { moneyReader, unroundedReader } from '../values/money-reader.js';
import { outcomeOf, schemaOf, type Schema } from '../reading/schema.js';
import { blockReader, listOf, oneOf, optional, percentage } from './readers.js';
import type { MeaningFrom, MeaningOnto } from '../../core/money/types/meanings.js';

/**
 * Returns a schema that reads a `Fee` from JSON such as
 * `{ "percent": "2.9", "fixed": { "amount": "0.30", "currency": "USD" } }`. It accepts the given currency, or any
 * currency of the given `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function feeSchema<C extends string>(currency: Currency<C> | RoleSet<C>): Schema<Fee<C>> {
  const amount = optional(moneyReader('rounded', currency));
  return schemaOf(
    blockReader({
      mark: 'fee',
      fields: {
        percent: percentage(),
        fixed: amount,
        min: amount,
        max: amount,
        mode: optional(oneOf(ROUNDING_MODES)),
      },
      make: (input) => Fee.of<C>(input),
      check({ fixed, min, max }): void {
        const money = fixed ?? min ?? max;
        if (money)
          checkAccepted(
            money,
            'rounded',
            currency,
            'The amounts of the fee must be in an accepted currency.',
          );
      },
    }),
  );
}

/**
 * Returns a schema that reads a `RoundingLedger` from JSON such as
 * `{ "balance": { "preciseAmount": "0.004", "currency": "EUR" } }`. It accepts the given currency, or any currency of
 * the given `RoleSet`.
 *
 * @throws `INVALID_ARGUMENT` if `currency` is not a currency or a set of them.
 */
export function roundingLedgerSchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<RoundingLedger<C>, ReturnType<RoundingLedger<C>['toJSON']>> {
  return schemaOf(
    blockReader({
      mark: 'roundingLedger',
      fields: { balance: unroundedReader(currency) },
      make: ({ balance }) => RoundingLedger.of(balance.currency, balance),
      check: ({ balance }) =>
        checkAccepted(
          balance,
          'precise',
          currency,
          'The balance of the ledger must be in an accepted currency.',
        ),
    }),
  );
}

/**
 * Returns a schema that reads a `MoneyBag` from an array of amounts. The bag is limited to the given currencies.
 *
 * @throws `INVALID_ARGUMENT` if it is not given a currency or a set of them.
 */
export function moneyBagSchema<C extends string>(
  currencies: RoleSet<C>,
): Schema<MoneyBag<RoundedMoney<C>>, RoundedMoneyJson[]>;
export function moneyBagSchema<Code extends string, Tag = unknown>(
  currencies: MeaningFrom<Tag, AcceptedCurrencies<Code>>,
): Schema<
  MoneyBag<unknown extends Tag ? AnyRoundedMoney<Code> : RoundedMoney<MeaningOnto<Code, Tag, Tag>>>,
  RoundedMoneyJson[]
>;
export function moneyBagSchema(accepted: AcceptedCurrencies): Schema<unknown, RoundedMoneyJson[]> {
  const amounts = listOf(moneyReader('rounded', accepted));
  return schemaOf({
    jsonSchema: amounts.jsonSchema,
    read(json) {
      const { value, faults } = amounts.read(markOf(json) === 'moneyBag' ? [...(json as MoneyBag)] : json);
      return faults.length > 0 ? { faults } : outcomeOf(() => MoneyBag.limitedTo(accepted, value));
    },
  });
}
