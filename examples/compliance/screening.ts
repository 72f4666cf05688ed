import type { RoundedMoneyJson } from 'mintmark';
import { roundedMoneySchema } from 'mintmark/schema';
import type { OwnCurrency } from './money.js';
import { GERMANY, JAPAN, SWITZERLAND, UNITED_STATES, type Policy } from './policies.js';

/** The result of screening a payment. */
export type Verdict = 'cleared' | 'needs review' | 'currency not allowed' | 'no policy';

type Screen = (payment: RoundedMoneyJson) => Verdict;

const SCREENS = new Map<string, Screen>([
  ['DE', screenOf(GERMANY)],
  ['CH', screenOf(SWITZERLAND)],
  ['US', screenOf(UNITED_STATES)],
  ['JP', screenOf(JAPAN)],
]);

/**
 * Judges a published payment by the policy of its market. A refund is judged by its size.
 * Throws a `MoneyError` if the amount is malformed.
 */
export function screen(market: string, payment: RoundedMoneyJson): Verdict {
  return SCREENS.get(market.toUpperCase())?.(payment) ?? 'no policy';
}

/** Wraps a policy in a function that first reads the payment's JSON as money in one of the policy's currencies. */
function screenOf<C extends OwnCurrency>({ currencies, needsReview }: Policy<C>): Screen {
  const schema = roundedMoneySchema(currencies);
  return (json) => {
    if (!currencies.has(json.currency)) return 'currency not allowed';
    return needsReview(schema.parse(json).abs()) ? 'needs review' : 'cleared';
  };
}
