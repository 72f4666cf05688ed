const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Matches "Sun, 06 Nov 1994 08:49:37 GMT" and the older "Sunday, 06-Nov-94 08:49:37 GMT". */
const DAY_FIRST = /^[a-z]+, (\d\d?)[ -]([a-z]{3})[ -](\d\d|\d{4}) (\d\d:\d\d:\d\d)(?: GMT| UTC)?$/i;
/** Matches "Sun Nov  6 08:49:37 1994", which is in GMT although it does not say so. */
const MONTH_FIRST = /^[a-z]+ ([a-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/i;

/**
 * Returns how many milliseconds a `Retry-After` header asks us to wait. A missing, past or unreadable value gives 0.
 */
export function readRetryAfter(header: string | null, now: number): number {
  if (!header) return 0;
  const seconds = Number(header);
  const waitMs = Number.isNaN(seconds) ? readHttpDate(header, now) - now : seconds * 1000;
  return waitMs > 0 ? waitMs : 0;
}

/** Reads the three formats of RFC 9110, section 5.6.7. `Date.parse` would read one of them as local time. */
function readHttpDate(text: string, now: number): number {
  const [, day, month, year, time] = DAY_FIRST.exec(text.replace(MONTH_FIRST, 'Day, $2 $1 $4 $3')) ?? [];
  // A date in another format is safe to read only if it names its time zone.
  if (!day || !month || !year || !time) return /(?:Z|[+-]\d\d:?\d\d)$/.test(text) ? Date.parse(text) : NaN;

  const twoDigits = (value: number | string): string => String(value).padStart(2, '0');
  const monthNumber = MONTHS.indexOf(month.toLowerCase()) + 1;
  return Date.parse(`${fullYear(year, now)}-${twoDigits(monthNumber)}-${twoDigits(day)}T${time}Z`);
}

/** Expands a year to four digits. A two-digit year means the latest such year that is at most 50 years ahead. */
function fullYear(year: string, now: number): number {
  if (year.length === 4) return Number(year);
  const latest = new Date(now).getUTCFullYear() + 50;
  return latest - ((latest - Number(year)) % 100);
}
