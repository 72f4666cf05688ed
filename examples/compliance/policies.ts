import { CurrencySet } from 'mintmark';
import {
  CHF,
  EUR,
  JPY,
  RoundedCHF,
  RoundedEUR,
  RoundedJPY,
  RoundedUSD,
  USD,
  type Money,
  type OwnCurrency,
} from './money.js';

/** An amount in any one of these currencies: `RoundedCHF | RoundedEUR` for `CHF | EUR`. */
export type MoneyIn<C extends OwnCurrency> = C extends unknown ? Money<C> : never;

/** One market's rules, which see only that market's currencies. */
export interface Policy<C extends OwnCurrency> {
  readonly currencies: CurrencySet<C>;
  /** Whether a person must look at a payment of this size. */
  readonly needsReview: (payment: MoneyIn<C>) => boolean;
}

/** Euros, from a threshold. */
export const GERMANY: Policy<EUR> = {
  currencies: CurrencySet.of([EUR]),
  needsReview: (payment) => payment.greaterThanOrEqual(RoundedEUR('10000')),
};

/** Francs and euros, each with its own threshold. */
export const SWITZERLAND: Policy<CHF | EUR> = {
  currencies: CurrencySet.of([CHF, EUR]),
  needsReview: (payment) =>
    payment.is(CHF) ? payment.greaterThan(RoundedCHF('15000')) : payment.greaterThan(RoundedEUR('5000')),
};

/** Dollars, above a threshold or in round thousands just under it. */
export const UNITED_STATES: Policy<USD> = {
  currencies: CurrencySet.of([USD]),
  needsReview: (payment) =>
    payment.greaterThan(RoundedUSD('10000')) ||
    (payment.greaterThanOrEqual(RoundedUSD('9000')) && payment.roundTo(1000).equals(payment)),
};

/** Yen, above a threshold. */
export const JAPAN: Policy<JPY> = {
  currencies: CurrencySet.of([JPY]),
  needsReview: (payment) => payment.greaterThan(RoundedJPY('2000000')),
};
