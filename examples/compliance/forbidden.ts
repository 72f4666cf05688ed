import { RoundedCHF, RoundedEUR, RoundedUSD } from './money.js';
import { GERMANY, SWITZERLAND } from './policies.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(): void {
  // @ts-expect-error the Swiss policy judges no dollars
  SWITZERLAND.needsReview(RoundedUSD('1'));
  // @ts-expect-error nor the German one francs
  GERMANY.needsReview(RoundedCHF('1'));
  // @ts-expect-error a Swiss payment may be in francs, so a case for euros alone will not do
  SWITZERLAND.currencies.match(RoundedEUR('1'), { EUR: () => false });
}
