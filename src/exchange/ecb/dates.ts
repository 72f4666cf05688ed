import { addDays, dayAt, dayNumber, isDay } from '../../core/conversion/day.js';
import { showText } from '../../core/errors/show.js';
import { unreadable } from './quote.js';

/** A date as a file spells it. */
export interface DateCell {
  readonly text: string;
  readonly line: number;
}

/** What a date means if the day comes first, and if the month does. For most dates the two are the same. */
type Readings = readonly [dayFirst: string | undefined, monthFirst: string | undefined];

const TIME = /,?[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?\s?(?:Z|UTC|GMT|[AP]M|[+-]\d\d:?\d\d)?$/i;
const FILLER = /^(?:de|of|\p{L}+day|mon|tue|wed|thu|fri|sat|sun)$/iu;
const SPREADSHEET_EPOCH = '1899-12-30';
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

/** Reads a column of dates. Whether 03/04/2026 is in March or April is settled by the column as a whole. */
export function readDates(cells: readonly DateCell[]): string[] {
  const column = cells.map((cell) => ({ ...cell, readings: readingsOf(cell.text) }));
  const unread = column.find(({ readings }) => !readings[0] && !readings[1]);
  if (unread)
    throw unreadable(
      unread.line,
      unread.text,
      `The text ${showText(unread.text)} is not a date. Write it like 2026-04-13.`,
    );

  const notDayFirst = column.find(({ readings }) => !readings[0]);
  const notMonthFirst = column.find(({ readings }) => !readings[1]);
  if (notDayFirst && notMonthFirst) {
    throw unreadable(
      notDayFirst.line,
      notDayFirst.text,
      `The date ${showText(notDayFirst.text)} has the month first, but ${showText(notMonthFirst.text)} on line ${notMonthFirst.line} has the day first.`,
    );
  }

  const open = !notDayFirst && !notMonthFirst && column.find(({ readings }) => readings[0] !== readings[1]);
  if (open) {
    throw unreadable(
      open.line,
      open.text,
      `The date ${showText(open.text)} could be day/month or month/day, and no other date tells which. Save the dates like 2026-04-13.`,
    );
  }
  const days = column.map(({ readings }) => readings[notDayFirst ? 1 : 0] ?? '');
  if (cells[0] && mayBeYearFirst(cells, days)) {
    const { text, line } = cells[0];
    throw unreadable(
      line,
      text,
      `The date ${showText(text)} could begin with its year. Save the dates like 2026-04-13.`,
    );
  }
  return days;
}

/** Whether dates such as 26-04-13 are all past days when read with the year first, and then lie closer together. */
function mayBeYearFirst(cells: readonly DateCell[], days: readonly string[]): boolean {
  const today = dayAt(Date.now());
  const others = cells.map(({ text }) => {
    const [, year = '', month = '', day = ''] =
      /^(\d\d)\D+(\d\d?)\D+(\d\d)\.?$/.exec(text.replace(TIME, '')) ?? [];
    return year ? dayOf(year, month, day) : undefined;
  });
  return (
    others.every((day): day is string => day !== undefined && day <= today) && spanOf(others) < spanOf(days)
  );
}

function spanOf(days: readonly string[]): number {
  const sorted = [...days].sort();
  return dayNumber(sorted.at(-1) ?? '') - dayNumber(sorted[0] ?? '');
}

function readingsOf(cell: string): Readings {
  const text = cell.replace(TIME, '');
  const only = (day: string | undefined): Readings => [day, day];

  if (/^\d{8}$/.test(text)) return only(dayOf(text.slice(0, 4), text.slice(4, 6), text.slice(6)));
  if (/^\d{5}$/.test(text)) return only(addDays(SPREADSHEET_EPOCH, Number(text)));

  const words = text.replace(/(?<=\d)(?:st|nd|rd|th)\b/i, '').match(/\d+|\p{L}+/gu) ?? [];
  const [a = '', b = '', c = '', ...more] = words.filter((word) => !FILLER.test(word));
  if (more.length > 0) return only(undefined);
  if (/^\d{4}$/.test(a)) return only(dayOf(a, b, c));
  if (/^\D/.test(a)) return only(dayOf(c, a, b));
  // No locale puts the month first between points.
  if (/^\D/.test(b) || text.includes('.')) return only(dayOf(c, b, a));
  return [dayOf(c, b, a), dayOf(c, a, b)];
}

function dayOf(year: string, month: string, day: string): string | undefined {
  // The ECB's rates begin in 1999.
  const fullYear = year.length === 2 ? `${year === '99' ? 19 : 20}${year}` : year;
  const monthNumber = /^\d/.test(month) ? month : String(monthNamed(month));
  const text = `${fullYear}-${monthNumber.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(text) ? text : undefined;
}

const monthsByLanguage = new Map<string, readonly string[]>();

/** Returns the number of the month whose name starts with the word, or 0 if there is no single such month. */
function monthNamed(word: string): number {
  const start = word.toLowerCase().replace('mrz', 'mär').replace('mrt', 'maa');
  if (start.length < 3) return 0;
  for (const language of LANGUAGES) {
    const names = monthsByLanguage.get(language) ?? monthNames(language);
    monthsByLanguage.set(language, names);
    const [name, rival] = names.filter((candidate) => candidate.startsWith(start));
    if (name && !rival) return names.indexOf(name) + 1;
  }
  return 0;
}

function monthNames(language: string): string[] {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2000, month)).toLowerCase());
}
