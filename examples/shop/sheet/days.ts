import { addDays } from 'date-fns/addDays';
import { formatISO } from 'date-fns/formatISO';
import { isValid } from 'date-fns/isValid';
import { parse } from 'date-fns/parse';
import { SheetError } from './sheet-error.js';

/** Which comes first in a date such as 03/04/2026. */
export type DayOrder = 'dayFirst' | 'monthFirst';

const PLAIN = [
  'y-M-d',
  'y/M/d',
  'y.M.d',
  'yyyyMMdd',
  'd.M.y',
  'd MMMM y',
  'd-MMM-y',
  'MMMM d, y',
  'MMMM d y',
  'EEEE, MMMM d, y',
  'EEEE, d MMMM y',
];
const ORDERED = { dayFirst: ['d/M/y', 'd-M-y'], monthFirst: ['M/d/y', 'M-d-y'] };
const TIME = /[T ]\d\d?:\d\d[\d:.]* ?(?:Z|[AP]M|[+-][\d:]+)?$/i;

/** The order that a date proves, as 13/04/2026 does. */
export function dayOrderOf(text: string): DayOrder | undefined {
  const [dayFirst, monthFirst] = [readAs(text, ORDERED.dayFirst), readAs(text, ORDERED.monthFirst)];
  if (dayFirst && !monthFirst) return 'dayFirst';
  return monthFirst && !dayFirst ? 'monthFirst' : undefined;
}

/** Whether a date needs the file's order to be read. */
export function needsDayOrder(text: string): boolean {
  return /^\d\d?[/-]\d\d?[/-]/.test(text);
}

/** A date as a calendar day such as '2026-04-13'. It is never guessed. */
export function readDay(text: string, order: DayOrder | undefined): string {
  if (/^\d{5}$/.test(text)) return asDay(addDays(new Date(1899, 11, 30), Number(text)));

  const day = readAs(text, needsDayOrder(text) ? ORDERED[order ?? 'dayFirst'] : PLAIN);
  if (!day)
    throw new SheetError(
      `${JSON.stringify(text)} is not a date${order ? " in this file's order" : ''}: write it like 2026-04-13.`,
    );
  if (!order && needsDayOrder(text) && day !== readAs(text, ORDERED.monthFirst)) {
    throw new SheetError(
      `${JSON.stringify(text)} could be day/month or month/day: write it like 2026-04-13.`,
    );
  }
  return day;
}

function readAs(text: string, formats: readonly string[]): string | undefined {
  const date = text.replace(TIME, '');
  for (const format of formats) {
    // Only a year at the end may have two digits.
    const spelled = format.replace(/^y(?!y)/, 'yyyy').replace(/y$/, /\d{4}$/.test(date) ? 'yyyy' : 'yy');
    const parsed = parse(date, spelled, new Date(2030, 0));
    if (isValid(parsed) && parsed.getFullYear() >= 1000) return asDay(parsed);
  }
  return undefined;
}

function asDay(date: Date): string {
  return formatISO(date, { representation: 'date' });
}
