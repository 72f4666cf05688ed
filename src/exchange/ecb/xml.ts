import { isDay } from '../../core/conversion/day.js';
import { showText } from '../../core/errors/show.js';
import { normalizeCode } from '../../core/money/definitions/currency-code.js';
import { unreadable, type Quote } from './quote.js';

// Comments come first, so that a Cube inside one is passed over. Line breaks are matched to count them.
const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)(?:[\w.-]+:)?(Cube|Envelope)\b([^<>]*)>|\n/gi;
const ATTRIBUTE = /\s(time|currency|rate)\s*=\s*(?:"([^"]*)"|'([^']*)')/gi;

/** Returns the quotes of an ECB file in XML, whose three nested levels are all called `Cube`. */
export function readXmlQuotes(text: string): Quote[] {
  const quotes: Quote[] = [];
  /** The day in force inside each element that is open. */
  const open: (string | undefined)[] = [];
  let line = 1;

  for (const [token, closing, name, attributes = ''] of text.matchAll(TOKEN)) {
    if (closing) open.pop();
    else if (name) {
      const { time = open.at(-1), currency, rate } = readAttributes(attributes);
      if (time !== open.at(-1) && !isDay(time))
        throw unreadable(line, token, `The time ${showText(time)} is not a day such as 2026-04-13.`);
      if (currency !== undefined || rate !== undefined) {
        if (!time || !currency || rate === undefined)
          throw unreadable(line, token, `The element ${showText(token)} needs a day, a currency and a rate.`);
        quotes.push({ date: time, code: normalizeCode(currency), value: rate, line });
      }
      if (!attributes.endsWith('/')) open.push(time);
    }
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }

  if (open.length > 0)
    throw unreadable(
      line,
      text.slice(-40),
      'The file is cut short before its closing tags. Download it again.',
    );
  return quotes;
}

function readAttributes(text: string): Partial<Record<'time' | 'currency' | 'rate', string>> {
  const attributes: Record<string, string> = {};
  for (const [, name = '', double, single = ''] of text.matchAll(ATTRIBUTE)) {
    attributes[name.toLowerCase()] = (double ?? single).trim();
  }
  return attributes;
}
