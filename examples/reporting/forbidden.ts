import { RoundedEUR } from 'mintmark/currencies';
import type { Booking, RevenueBook } from './revenue-book.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(book: RevenueBook, { original, revenue }: Booking): void {
  // @ts-expect-error a sale must be converted first
  book.total.add(original);
  // @ts-expect-error a euro from outside Reporting
  book.total.add(RoundedEUR('1'));
  // @ts-expect-error the books hold no fractions of a cent
  book.total.add(revenue.divide(3));
}
