import type { RateRecord } from '../../core/conversion/rate-record.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';
import { isCurrencyCode } from '../../core/money/definitions/currency-code.js';
import { readDecimal } from '../../core/number/decimal-text.js';
import { Ratio } from '../../core/number/ratio.js';
import { readCsvQuotes } from './csv.js';
import { unreadable, type Quote } from './quote.js';
import { readXmlQuotes } from './xml.js';

/** The digits and the point as East Asian keyboards type them. */
const FULL_WIDTH_DIGIT = /[０-９．]/g;

/**
 * Reads the European Central Bank's daily or history file, in XML or CSV. It also reads a file that a spreadsheet has
 * saved again. Every record has the source EUR and the provider 'ECB'.
 *
 * @throws `INVALID_RATE` if the file is cut short, ambiguous or malformed, or gives two different rates for one
 * currency and day. The error names the line and the cause.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * readEcbRates('Date,USD\n2026-04-13,1.1684\n');
 * // [{ source: 'EUR', target: 'USD', factor: '1.1684', date: '2026-04-13', provider: 'ECB' }]
 */
export function readEcbRates(text: string): RateRecord[] {
  return readEcbQuotes(text).map(({ date, code, value, line }) => {
    if (!isCurrencyCode(code))
      throw unreadable(line, code, `The text ${showText(code)} is not a currency code.`);
    if ((readDecimal(value)?.top ?? 0) <= 0)
      throw unreadable(line, value, `The ${code} rate must be a number above zero, not ${showText(value)}.`);
    return { source: 'EUR', target: code, factor: value, date, provider: 'ECB' };
  });
}

/** Reads the quotes of an ECB file without checking their values. It throws if the file has none. */
export function readEcbQuotes(text: string): readonly Quote[] {
  if (typeof text !== 'string')
    throw invalidArgument(
      'ECB file',
      text,
      `The content of the ECB file must be a string, not ${showText(text)}. Read the file as UTF-8.`,
    );
  if (text.includes('\0') && !text.startsWith('PK')) {
    throw unreadable(
      1,
      text,
      'The text contains null characters, so it was read in the wrong encoding. Save the file as UTF-8.',
    );
  }

  const content = text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(FULL_WIDTH_DIGIT, (digit) => digit.normalize('NFKC'));
  const quotes = content.trimStart().startsWith('<') ? readXmlQuotes(content) : readCsvQuotes(content);
  if (quotes.length === 0) throw unreadable(1, content, `The text ${showText(content)} holds no rates.`);
  checkRepeatedDays(quotes);
  return quotes;
}

/**
 * Throws if the rates of a repeated day differ. A day may be given twice, as happens when files are joined, but only
 * with the same rates.
 */
function checkRepeatedDays(quotes: readonly Quote[]): void {
  const days = new Map<string, Map<string, Quote>>();
  for (const quote of quotes) {
    const { date, code, value, line } = quote;
    const day = days.get(date) ?? new Map<string, Quote>();
    const earlier = day.get(code);
    if (!earlier) days.set(date, day.set(code, quote));
    else if (!isSameNumber(earlier.value, value)) {
      throw unreadable(
        line,
        value,
        `The rate of ${showText(code)} on ${date} is ${showText(value)} here, but ${showText(earlier.value)} on line ${earlier.line}. Remove the wrong one.`,
      );
    }
  }
}

function isSameNumber(a: string, b: string): boolean {
  return a === b || Boolean(readDecimal(a) && readDecimal(b) && Ratio.of(a).equals(b));
}
