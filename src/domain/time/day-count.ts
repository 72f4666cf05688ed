import { addDays, dayNumber } from '../../core/conversion/day.js';
import { hasKey } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { Ratio } from '../../core/number/ratio.js';

/** A way to measure time in years, from section 4.16 of the 2006 ISDA Definitions. '30/360' is the bond basis. */
export type DayCountConvention = 'ACT/360' | 'ACT/365F' | 'ACT/ACT ISDA' | '30/360' | '30/360 US' | '30E/360';

const CONVENTIONS: Readonly<Record<DayCountConvention, (from: string, until: string) => Ratio>> = {
  'ACT/360': (from, until) => Ratio.of(daysBetween(from, until), 360),
  'ACT/365F': (from, until) => Ratio.of(daysBetween(from, until), 365),
  'ACT/ACT ISDA': (from, until) => inYears(until).subtract(inYears(from)),
  '30/360': bondBasis,
  '30/360 US': usBasis,
  '30E/360': (from, until) => thirtyDayMonths(from, until, 30),
};

/** Returns the time between two calendar days in years. Throws `INVALID_ARGUMENT` for an unknown convention. */
export function yearFraction(from: string, until: string, convention: DayCountConvention): Ratio {
  if (hasKey(CONVENTIONS, convention)) return CONVENTIONS[convention](from, until);
  const names = Object.keys(CONVENTIONS).map((name) => `"${name}"`);
  const message = `The day count convention ${show(convention)} is not known. Use one of ${names.join(', ')}.`;
  throw invalidArgument('day count convention', convention, message);
}

/** Returns the number of days from the first day up to, but not including, the second. */
export function daysBetween(from: string, until: string): number {
  return dayNumber(until) - dayNumber(from);
}

/** Returns the day's year plus the part of that year which has passed. */
function inYears(day: string): Ratio {
  const year = day.slice(0, 4);
  const newYear = `${year}-01-01`;
  return Ratio.of(daysBetween(newYear, day), daysBetween(newYear, `${year}-12-31`) + 1).add(Number(year));
}

/** The US basis is the bond basis, except that a start on the last day of February counts as the 30th. So does an end, then. */
function usBasis(from: string, until: string): Ratio {
  const isEndOfFebruary = (day: string): boolean => addDays(day, 1).endsWith('-03-01');
  const asThirtieth = (day: string): string => (isEndOfFebruary(day) ? `${day.slice(0, 8)}30` : day);
  return isEndOfFebruary(from) ? bondBasis(asThirtieth(from), asThirtieth(until)) : bondBasis(from, until);
}

/** The bond basis moves an end on the 31st to the 30th only if the start is on the 30th or the 31st. */
function bondBasis(from: string, until: string): Ratio {
  return thirtyDayMonths(from, until, partsOf(from).day >= 30 ? 30 : 31);
}

function thirtyDayMonths(from: string, until: string, latestEndDay: number): Ratio {
  const start = partsOf(from);
  const end = partsOf(until);
  const months = 12 * (end.year - start.year) + end.month - start.month;
  return Ratio.of(30 * months + Math.min(end.day, latestEndDay) - Math.min(start.day, 30), 360);
}

function partsOf(day: string): { year: number; month: number; day: number } {
  return { year: Number(day.slice(0, 4)), month: Number(day.slice(5, 7)), day: Number(day.slice(8)) };
}
