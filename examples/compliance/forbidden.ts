import { RoundedCHF, RoundedEUR, RoundedUSD } from './money.js';
import { GERMANY, SWITZERLAND } from './policies.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(): void {
  // @ts-expect-error The Swiss policy does not judge dollars.
  SWITZERLAND.needsReview(RoundedUSD('1'));
  // @ts-expect-error The German policy does not judge francs.
  GERMANY.needsReview(RoundedCHF('1'));
  // @ts-expect-error A Swiss payment may be in francs, so a case for euros is not enough.
  SWITZERLAND.currencies.match(RoundedEUR('1'), { EUR: () => false });
}
