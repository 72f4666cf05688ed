import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { intlParts, type FormatPart } from './intl.js';
import type { SeparatorOptions } from '../options/options.js';

/** How digits are grouped and marked. */
export interface Punctuation {
  readonly group: string;
  readonly decimal: string;
  /** The number of digits in the group just before the decimals. */
  readonly lastGroup: number;
  /** The number of digits in each other group. It is 2 in India. */
  readonly otherGroups: number;
}

/** How a locale writes a number with no sign. */
export interface Notation extends Punctuation {
  /** The smallest number of whole digits that is written in groups. It is 5 in Spanish. */
  readonly groupsFrom: number;
  /** The locale's ten digits, or `undefined` if they are 0 to 9. */
  readonly digits: readonly string[] | undefined;
}

/** Learns a locale's notation from Intl. Some currencies have their own, so `style` can name one. */
export function notationOf(
  locale: string,
  style: Intl.NumberFormatOptions,
  overrides: SeparatorOptions,
): Notation {
  const sample = (decimal: string): FormatPart[] =>
    intlParts(locale, { ...style, minimumFractionDigits: 10, maximumFractionDigits: 10 }, decimal);
  const parts = sample('1000000000');
  const valuesOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map(({ value }) => value);
  const [lastGroup = 3, otherGroups = lastGroup] = valuesOf('integer')
    .slice(1)
    .map((group) => Array.from(group).length)
    .reverse();
  // Hermes reads the text as a float, so the ten digits need a short sample of their own.
  const digits = sample('0.0123456789').find(({ type }) => type === 'fraction')?.value ?? '';

  const decimal = overrides.decimalSeparator ?? valuesOf('decimal')[0] ?? '.';
  const group = overrides.groupSeparator ?? valuesOf('group')[0] ?? '';
  if (group === decimal) {
    const message =
      `The group separator and the decimal separator would both be ${show(group)} in the locale ${locale}. ` +
      'Set the options groupSeparator and decimalSeparator to different text.';
    throw invalidArgument('groupSeparator', group, message);
  }

  const isGrouped = (length: number): boolean =>
    sample('1'.repeat(length)).some(({ type }) => type === 'group');
  const groupsFrom = group === '' ? Infinity : ([3, 4, 5, 6, 7].find(isGrouped) ?? lastGroup + 1);
  return {
    group,
    decimal,
    lastGroup,
    otherGroups,
    groupsFrom,
    digits: digits === '0123456789' ? undefined : Array.from(digits),
  };
}

/** Inserts the separator between the groups of the whole digits. */
export function grouped(
  whole: string,
  separator: string,
  { lastGroup, otherGroups, groupsFrom }: Notation,
): string {
  if (whole.length < groupsFrom) return whole;
  let start = whole.length - lastGroup;
  let text = whole.slice(start);
  for (; start > otherGroups; start -= otherGroups)
    text = whole.slice(start - otherGroups, start) + separator + text;
  return whole.slice(0, start) + separator + text;
}

/** Replaces the digits 0 to 9 with the notation's own digits. */
function inOwnDigits(text: string, { digits }: Notation): string {
  return digits ? text.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit) : text;
}

/** Writes a number, given its whole digits and its decimals. */
export function numberText(whole: string, fraction: string, notation: Notation): string {
  const text = grouped(whole, notation.group, notation);
  return inOwnDigits(fraction ? text + notation.decimal + fraction : text, notation);
}

/** Returns the same as `numberText`, in parts. */
export function numberParts(whole: string, fraction: string, notation: Notation): FormatPart[] {
  const parts: FormatPart[] = [];
  for (const group of grouped(whole, ' ', notation).split(' ')) {
    if (parts.length > 0) parts.push({ type: 'group', value: notation.group });
    parts.push({ type: 'integer', value: inOwnDigits(group, notation) });
  }
  if (fraction)
    parts.push(
      { type: 'decimal', value: notation.decimal },
      { type: 'fraction', value: inOwnDigits(fraction, notation) },
    );
  return parts;
}
