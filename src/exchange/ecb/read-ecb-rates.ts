import type { RateRecord } from '../../conversion/rate-record.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { isCurrencyCode } from '../../money/currency-code.js';
import { readDecimal } from '../../number/decimal-text.js';
import { readCsvQuotes } from './csv.js';
import { unreadable, type Quote } from './quote.js';
import { readXmlQuotes } from './xml.js';

/**
 * Reads the European Central Bank's daily or history file, in XML or CSV, also as a spreadsheet saves it
 * again. Each record is from EUR, with the provider 'ECB'. A file that is cut short, ambiguous or malformed
 * is `INVALID_RATE`, with the line and the cause.
 */
export function readEcbRates(text: string): RateRecord[] {
  return readEcbQuotes(text).map(({ date, code, value, line }) => {
    if (!isCurrencyCode(code)) throw unreadable(line, code, `${show(code)} is not a currency code`);
    if ((readDecimal(value)?.top ?? 0) <= 0)
      throw unreadable(line, value, `the ${code} rate ${show(value)} is not a positive number`);
    return { source: 'EUR', target: code, factor: value, date, provider: 'ECB' };
  });
}

/** The quotes of an ECB file, with their values not yet checked. There is at least one. */
export function readEcbQuotes(text: string): readonly Quote[] {
  if (typeof text !== 'string') throw invalidArgument('ECB file', text, 'text');
  if (text.includes('\0') && !text.startsWith('PK')) {
    throw unreadable(1, text, 'the text was not decoded as it was saved. Save the file as UTF-8');
  }

  const content = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const quotes = content.trimStart().startsWith('<') ? readXmlQuotes(content) : readCsvQuotes(content);
  if (quotes.length === 0) throw unreadable(1, content, `${show(content)} holds no rates`);
  return quotes;
}
