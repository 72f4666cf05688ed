import { CurrencySet, type AnyRoundedMoney, type CodeOf } from 'mintmark';
import {
  CHF,
  EUR,
  JPY,
  RoundedCHF,
  RoundedEUR,
  RoundedJPY,
  RoundedUSD,
  USD,
  type OwnCurrency,
} from './money.js';

/** The rules of one market. They can be given only that market's currencies. */
export interface Policy<C extends OwnCurrency> {
  readonly currencies: CurrencySet<C>;
  /** Whether a person must look at a payment of this size. */
  readonly needsReview: (payment: AnyRoundedMoney<CodeOf<C>>) => boolean;
}

/** Germany takes euros, and reviews a payment that reaches a threshold. */
export const GERMANY: Policy<EUR> = {
  currencies: CurrencySet.of([EUR]),
  needsReview: (payment) =>
    GERMANY.currencies.match(payment, { EUR: (euros) => euros.greaterThanOrEqual(RoundedEUR('10000')) }),
};

/** Switzerland takes francs and euros, and has a threshold for each. */
export const SWITZERLAND: Policy<CHF | EUR> = {
  currencies: CurrencySet.of([CHF, EUR]),
  needsReview: (payment) =>
    SWITZERLAND.currencies.match(payment, {
      CHF: (francs) => francs.greaterThan(RoundedCHF('15000')),
      EUR: (euros) => euros.greaterThan(RoundedEUR('5000')),
    }),
};

/** The United States reviews a payment above a threshold, and also one of whole thousands at or just below it. */
export const UNITED_STATES: Policy<USD> = {
  currencies: CurrencySet.of([USD]),
  needsReview: (payment) =>
    UNITED_STATES.currencies.match(payment, {
      USD: (dollars) =>
        dollars.greaterThan(RoundedUSD('10000')) ||
        (dollars.greaterThanOrEqual(RoundedUSD('9000')) && dollars.roundTo(1000).equals(dollars)),
    }),
};

/** Japan takes yen, and reviews a payment above a threshold. */
export const JAPAN: Policy<JPY> = {
  currencies: CurrencySet.of([JPY]),
  needsReview: (payment) =>
    JAPAN.currencies.match(payment, { JPY: (yen) => yen.greaterThan(RoundedJPY('2000000')) }),
};
