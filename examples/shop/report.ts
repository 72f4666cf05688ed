import type { Money } from '../reporting/money.js';
import type { Booking } from '../reporting/revenue-book.js';

/** The column titles of the report. */
export const HEADING: string = line('Order', 'Booked', 'Net', 'Rate', 'Rate day', 'From', 'EUR');

/** One booking, with its rate as publishers quote it: the way round that ends as a decimal. */
export function bookingLine({ reference, bookedOn, original, rate, revenue }: Booking): string {
  const quoted = rate.factor.toString().includes('/') ? rate.invert() : rate;
  const quote =
    original.currency.code === 'EUR'
      ? ''
      : `${quoted.factor.toString()} ${quoted.target.code}/${quoted.source.code}`;
  return line(
    reference,
    bookedOn,
    `${original.amount} ${original.currency.code}`,
    quote,
    rate.date ?? '',
    rate.provider ?? '',
    revenue.amount,
  );
}

/** The last line, which says when it is not the whole. */
export function totalLine(total: Money, refused: number): string {
  return (
    line('Total', '', '', '', '', '', total.amount) +
    (refused > 0 ? `\nIncomplete: rows left out: ${refused}.` : '')
  );
}

function line(
  order: string,
  booked: string,
  net: string,
  rate: string,
  day: string,
  from: string,
  eur: string,
): string {
  return [
    order.padEnd(8),
    booked.padEnd(10),
    net.padStart(16),
    rate.padStart(18),
    day.padEnd(10),
    from.padEnd(6),
    eur.padStart(12),
  ].join('  ');
}
