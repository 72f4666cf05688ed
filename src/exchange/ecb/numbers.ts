import { showText } from '../../core/errors/show.js';
import { unreadable, type Quote } from './quote.js';

const WITH_POINT = /^[+-]?(?:[1-9]\d{0,2}(?:[,'’\s]\d{3})+|\d*)(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:[1-9]\d{0,2}(?:[.'’\s]\d{3})+|\d*)(?:,\d*)?(?:e[+-]?\d+)?$/i;

/** Rewrites the values with a decimal point and no grouping. The file as a whole settles what 24,378 means. */
export function withPlainNumbers(quotes: readonly Quote[]): readonly Quote[] {
  const respelled = quotes.find(
    ({ value }) => /[,'’\s]/.test(value) && (WITH_POINT.test(value) || WITH_COMMA.test(value)),
  );
  if (!respelled) return quotes;

  const point = quotes.find(({ value }) => WITH_POINT.test(value) && !WITH_COMMA.test(value));
  const comma = quotes.find(({ value }) => WITH_COMMA.test(value) && !WITH_POINT.test(value));
  if (point && comma) {
    throw unreadable(
      comma.line,
      comma.value,
      `The rate ${showText(comma.value)} has a decimal comma, but ${showText(point.value)} on line ${point.line} has a decimal point.`,
    );
  }

  const open = !point && !comma && quotes.find(({ value }) => value.includes(',') && WITH_POINT.test(value));
  if (open) {
    throw unreadable(
      open.line,
      open.value,
      `The comma in ${showText(open.value)} could mark decimals or thousands, and no other rate tells which. Save the rates with a decimal point.`,
    );
  }

  const [pattern, grouping] = comma ? [WITH_COMMA, /[.'’\s]/g] : [WITH_POINT, /[,'’\s]/g];
  return quotes.map((quote) =>
    pattern.test(quote.value)
      ? { ...quote, value: quote.value.replace(grouping, '').replace(',', '.') }
      : quote,
  );
}
