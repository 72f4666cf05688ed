import { addDays } from 'date-fns/addDays';
import { formatISO } from 'date-fns/formatISO';
import { isValid } from 'date-fns/isValid';
import { de } from 'date-fns/locale/de';
import { enUS } from 'date-fns/locale/en-US';
import { es } from 'date-fns/locale/es';
import { fr } from 'date-fns/locale/fr';
import { it } from 'date-fns/locale/it';
import { nl } from 'date-fns/locale/nl';
import { pt } from 'date-fns/locale/pt';
import { parse } from 'date-fns/parse';
import { SheetError } from './sheet-error.js';

/** Which comes first in a date such as 03/04/2026. */
export type DayOrder = 'dayFirst' | 'monthFirst';

const LOCALES = [enUS, de, fr, es, it, nl, pt];
const PLAIN = ['y M d', 'yyyyMMdd', 'd M y', 'd MMMM y', 'MMMM d y', 'y MMMM d'];
const ORDERED = { dayFirst: ['d M y'], monthFirst: ['M d y'] };
const TIME = /,?[T ]\d\d?:\d\d[\d:.]*\s?(?:Z|UTC|GMT|[AP]M|[+-][\d:]+)?$/i;
const FILLER = /(?<=\d)(?:st|nd|rd|th)\b|\b(?:de|of|[a-z]+day|mon|tue|wed|thu|fri|sat|sun)\b/gi;

/** The order that a date proves, as 13/04/2026 does. */
export function dayOrderOf(text: string): DayOrder | undefined {
  if (!needsDayOrder(text)) return undefined;
  const [dayFirst, monthFirst] = [readAs(text, ORDERED.dayFirst), readAs(text, ORDERED.monthFirst)];
  if (dayFirst && !monthFirst) return 'dayFirst';
  return monthFirst && !dayFirst ? 'monthFirst' : undefined;
}

/** A date as a calendar day such as '2026-04-13'. Where the file's order is not known, it is never guessed. */
export function readDay(text: string, order: DayOrder | undefined): string {
  if (/^\d{5}$/.test(text)) return asDay(addDays(new Date(1899, 11, 30), Number(text)));

  const known = dayOrderOf(text) ?? order;
  const day = readAs(text, needsDayOrder(text) ? ORDERED[known ?? 'dayFirst'] : PLAIN);
  if (!day) throw new SheetError(`${JSON.stringify(text)} is not a date. Write it like 2026-04-13.`);
  if (!known && needsDayOrder(text) && day !== readAs(text, ORDERED.monthFirst)) {
    throw new SheetError(
      `${JSON.stringify(text)} could be day/month or month/day, and the other rows do not settle which. Write it like 2026-04-13.`,
    );
  }
  return day;
}

/** The times that a date such as 26-04-13 means with its year last and with its year first, if it can have either. */
export function yearReadingsOf(text: string): readonly [last: number, first: number] | undefined {
  const [, a, b, c] = /^(\d\d) (\d\d?) (\d\d)$/.exec(wordsOf(text)) ?? [];
  const [last, first] = [`${a} ${b} ${c}`, `${c} ${b} ${a}`].map((date) => readAs(date, ORDERED.dayFirst));
  return last && first && Date.parse(first) <= Date.now() ? [Date.parse(last), Date.parse(first)] : undefined;
}

/** No country puts the month first between points, so 03.04.2026 needs no order. */
function needsDayOrder(text: string): boolean {
  return /^\d\d? \d\d? /.test(wordsOf(text)) && !text.replace(TIME, '').includes('.');
}

/** The day, month and year of a date in their written order, with spaces between them. */
function wordsOf(text: string): string {
  // Spreadsheets shorten March to Mrz in German and mrt in Dutch. One or two letters name no month.
  const date = text
    .replace(TIME, '')
    .replace(FILLER, '')
    .replace(/mr[zt]/i, 'Mar');
  return /(?<!\p{L})\p{L}{1,2}(?!\p{L})/u.test(date) ? '' : (date.match(/\d+|\p{L}+/gu) ?? []).join(' ');
}

function readAs(text: string, formats: readonly string[]): string | undefined {
  const date = wordsOf(text);
  // date-fns would also take a year of one digit, or a run of seven digits.
  if (!/^\d{8}$|^\d{4} | \d\d(?:\d\d)?$/.test(date)) return undefined;
  for (const locale of /\p{L}/u.test(date) ? LOCALES : [enUS]) {
    for (const format of formats) {
      // Only a year at the end may have two digits.
      const spelled = format.replace(/^y(?!y)/, 'yyyy').replace(/y$/, /\d{4}$/.test(date) ? 'yyyy' : 'yy');
      const parsed = parse(date, spelled, new Date(2030, 0), { locale });
      if (isValid(parsed) && parsed.getFullYear() >= 1000) return asDay(parsed);
    }
  }
  return undefined;
}

function asDay(date: Date): string {
  return formatISO(date, { representation: 'date' });
}
