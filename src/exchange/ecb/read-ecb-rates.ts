import type { RateRecord } from '../../conversion/rate-record.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { isCurrencyCode } from '../../money/definitions/currency-code.js';
import { readDecimal } from '../../number/decimal-text.js';
import { Ratio } from '../../number/ratio.js';
import { readCsvQuotes } from './csv.js';
import { unreadable, type Quote } from './quote.js';
import { readXmlQuotes } from './xml.js';

/** The digits and the point as East Asian keyboards type them. */
const FULL_WIDTH_DIGIT = /[０-９．]/g;

/**
 * Reads the European Central Bank's daily or history file, in XML or CSV, also as a spreadsheet saves it
 * again. Each record is from EUR, with the provider 'ECB'. It throws `INVALID_RATE`, with the line and the
 * cause, for a file that is cut short, ambiguous or malformed, or that gives two rates for one currency and day.
 * It throws `INVALID_ARGUMENT` for anything but text.
 */
export function readEcbRates(text: string): RateRecord[] {
  return readEcbQuotes(text).map(({ date, code, value, line }) => {
    if (!isCurrencyCode(code)) throw unreadable(line, code, `The text ${show(code)} is not a currency code.`);
    if ((readDecimal(value)?.top ?? 0) <= 0)
      throw unreadable(
        line,
        value,
        `A rate must be above zero, and the ${code} rate ${show(value)} is not a positive number.`,
      );
    return { source: 'EUR', target: code, factor: value, date, provider: 'ECB' };
  });
}

/** The quotes of an ECB file, with their values not yet checked. There is at least one. */
export function readEcbQuotes(text: string): readonly Quote[] {
  if (typeof text !== 'string') throw invalidArgument('ECB file', text, 'text');
  if (text.includes('\0') && !text.startsWith('PK')) {
    throw unreadable(1, text, 'The text was not decoded as it was saved. Save the file as UTF-8.');
  }

  const content = text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(FULL_WIDTH_DIGIT, (digit) => digit.normalize('NFKC'));
  const quotes = content.trimStart().startsWith('<') ? readXmlQuotes(content) : readCsvQuotes(content);
  if (quotes.length === 0) throw unreadable(1, content, `The text ${show(content)} holds no rates.`);
  checkRepeatedDays(quotes);
  return quotes;
}

/** A day may be given twice, as happens when files are joined, but only with the same rates. */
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
        `The rate of ${show(code)} on ${date} is ${show(value)} here, but ${show(earlier.value)} on line ${earlier.line}. Remove the wrong one.`,
      );
    }
  }
}

function isSameNumber(a: string, b: string): boolean {
  return a === b || Boolean(readDecimal(a) && readDecimal(b) && Ratio.of(a).equals(b));
}
