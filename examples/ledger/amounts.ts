import {
  meaning,
  type ConversionRate,
  type Meaning,
  type Meant,
  type RoundedMoney,
  type SumMeaning,
} from 'mintmark';
import type { FunctionalCurrency, TransactionCurrency } from './money.js';

// Debits are positive and credits are negative throughout, so a liability is negative and so is a gain.

/** An amount in the currency in which a transaction was agreed. */
export type TransactionMoney = RoundedMoney<TransactionCurrency>;

/** An amount in the functional currency, which is the one that the books are kept in. */
export type FunctionalMoney = RoundedMoney<FunctionalCurrency>;

/** A rate into the functional currency. */
export type Rate = ConversionRate<TransactionCurrency, FunctionalCurrency>;

/** What the books say that an open item is worth. */
export const Carrying: Meaning<'carrying'> = meaning('carrying');
/** A carrying amount. */
export type CarryingAmount = RoundedMoney<Meant<'carrying', FunctionalCurrency>>;

/** How much an item's worth has changed because the rate moved. */
export const Difference: Meaning<'difference'> = meaning('difference');
/** An exchange difference. It is positive for a gain. */
export type ExchangeDifference = RoundedMoney<Meant<'difference', FunctionalCurrency>>;

/** What an item is worth at the rate of a later day, which is its carrying amount plus the difference. */
export const Current: SumMeaning<'current', ['carrying', 'difference']> = meaning('current', {
  sumOf: [Carrying, Difference],
});
/** A current value. */
export type CurrentValue = RoundedMoney<Meant<'current', FunctionalCurrency>>;
