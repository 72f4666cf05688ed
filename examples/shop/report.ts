import type { Booking, Sale } from '../reporting/journal.js';
import type { Money } from '../reporting/money.js';
import type { Outcome } from '../reporting/revenue-book.js';

/** Each column's width. A negative one is set to the left. */
const WIDTHS = [-8, -10, 16, 18, -10, -6, 12];

/** The column titles of the report. */
export const HEADING: string = columns('Order', 'Booked', 'Net', 'Rate', 'Rate day', 'From', 'EUR');

/** The line of a sale, which is booked or is awaiting a rate. A repeat has none. */
export function saleLine({ reference, bookedOn, net }: Sale, outcome: Outcome): string | undefined {
  if (outcome.status === 'booked') return bookingLine(outcome.booking);
  if (outcome.status === 'already booked' || outcome.isRepeat) return undefined;
  return columns(reference, bookedOn, `${net.amount} ${net.currency}`, outcome.status).trimEnd();
}

/** One booking, with its rate as publishers quote it: the way round that is shorter to write. */
function bookingLine({ reference, bookedOn, original, rate, revenue }: Booking): string {
  const [own, inverse] = [rate.toJSON(), rate.invert().toJSON()];
  const isInverse =
    own.factor.includes('/') === inverse.factor.includes('/')
      ? inverse.factor.length < own.factor.length
      : own.factor.includes('/');
  const { source, target, factor, date = '', provider = '' } = isInverse ? inverse : own;
  const quote = source === target ? '' : `${factor} ${target}/${source}`;
  return columns(
    reference,
    bookedOn,
    `${original.amount} ${original.currency.code}`,
    quote,
    date,
    provider,
    revenue.amount,
  );
}

/** The line under the bookings. */
export function totalLine(total: Money): string {
  return columns('Total', '', '', '', '', '', total.amount);
}

/** A line about one context. */
export function contextLine(context: string, items: readonly string[]): string {
  return `${context.padEnd(12)}${items.join('; ')}`;
}

function columns(...cells: string[]): string {
  return WIDTHS.map((width, index) =>
    width < 0 ? (cells[index] ?? '').padEnd(-width) : (cells[index] ?? '').padStart(width),
  ).join('  ');
}
