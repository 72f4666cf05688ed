import { checkDay } from '../../core/conversion/day.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { markOf } from '../../core/marks/mark.js';

/** A range of calendar days. April 2026 is `{ from: '2026-04-01', until: '2026-05-01' }`. A `Period` is one. */
export interface DayRange {
  /** The first day of the range. */
  readonly from: string;
  /** The first day after the range. It is not included. */
  readonly until: string;
}

/** Throws `INVALID_ARGUMENT` unless the range has two calendar days, in order. An empty range is allowed. */
export function checkDayRange(range: DayRange): void {
  if (markOf(range) !== 'period') checkKeys(range, ['from', 'until'], 'range');
  const { from, until } = range;
  checkDay(from, 'from');
  checkDay(until, 'until');
  if (from <= until) return;
  const message = `The range from ${from} until ${until} ends before it starts.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'until', value: until });
}
