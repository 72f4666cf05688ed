import type { RoundedMoneyJson } from 'mintmark';
import { roundedMoneySchema } from 'mintmark/schema';
import type { OwnCurrency } from './money.js';
import { GERMANY, JAPAN, SWITZERLAND, UNITED_STATES, type Policy } from './policies.js';

/** What Compliance says of a payment. */
export type Verdict = 'cleared' | 'needs review' | 'currency not allowed' | 'no policy';

type Screen = (payment: RoundedMoneyJson) => Verdict;

const SCREENS = new Map<string, Screen>([
  ['DE', screenOf(GERMANY)],
  ['CH', screenOf(SWITZERLAND)],
  ['US', screenOf(UNITED_STATES)],
  ['JP', screenOf(JAPAN)],
]);

/** Judges a published payment by the policy of its market. A refund is judged by its size. */
export function screen(market: string, payment: RoundedMoneyJson): Verdict {
  return SCREENS.get(market.toUpperCase())?.(payment) ?? 'no policy';
}

/** The one place where JSON becomes a policy's own money. */
function screenOf<C extends OwnCurrency>({ currencies, needsReview }: Policy<C>): Screen {
  const schema = roundedMoneySchema(currencies);
  return (json) => {
    if (!currencies.has(json.currency)) return 'currency not allowed';
    return needsReview(schema.parse(json).abs()) ? 'needs review' : 'cleared';
  };
}
