import { RoundedEUR } from 'mintmark/currencies';
import type { Booking } from './journal.js';
import type { Money } from './money.js';
import type { Outcome } from './revenue-book.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(total: Money, { original, revenue }: Booking, outcome: Outcome): unknown[] {
  return [
    // @ts-expect-error a sale must be converted first
    total.add(original),
    // @ts-expect-error this euro comes from outside Reporting
    total.add(RoundedEUR('1')),
    // @ts-expect-error the books hold no fractions of a cent
    total.add(revenue.divide(3)),
    // @ts-expect-error the sale may be a repeat or be awaiting a rate, so its status must be checked first
    outcome.booking,
  ];
}
