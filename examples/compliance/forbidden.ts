import { RoundedCHF, RoundedEUR, RoundedUSD, type CHF, type EUR } from './money.js';
import { GERMANY, SWITZERLAND, type Policy } from './policies.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(): Policy<CHF | EUR> {
  // @ts-expect-error the Swiss policy judges no dollars
  SWITZERLAND.needsReview(RoundedUSD('1'));
  // @ts-expect-error nor the German one francs
  GERMANY.needsReview(RoundedCHF('1'));
  // @ts-expect-error a Swiss payment may be in francs, so one threshold in euros will not do
  return { ...SWITZERLAND, needsReview: (payment) => payment.greaterThan(RoundedEUR('5000')) };
}
