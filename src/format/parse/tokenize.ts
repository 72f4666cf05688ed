/** The parts of a typed amount. A label is a symbol, code or name that should identify a currency. */
export interface Tokens {
  readonly isNegative: boolean;
  /** Whether the amount is marked DR or CR. */
  readonly entry: 'debit' | 'credit' | undefined;
  /** The digits, and everything that stands between them. */
  readonly number: string;
  /** The label before the number, or empty text. */
  readonly prefix: string;
  /** The label after the number, or empty text. */
  readonly suffix: string;
  /** Whether the prefix ends in a dot that touches the digits, and so could be a decimal point: 'R.50'. */
  readonly prefixTouchesDigits: boolean;
  /** The decimals, if a label stands in place of the decimal mark: '21€66'. */
  readonly decimals?: string;
}

/** What stands on one side of the number: a label, and the signs and brackets around it. */
interface Affix {
  readonly label: string;
  readonly marks: string;
}

const MARKS = '()+- \t\r\n';

/** The marks that may stand around a number (#), and whether they make it negative. */
const SIGNS: Readonly<Partial<Record<string, boolean>>> = {
  '#': false,
  '+#': false,
  '#+': false,
  '-#': true,
  '#-': true,
  '(#)': true,
};

/** The endings of 'Fr. 12.-', '85. -', '12,--', '499:-' and 'Rs. 500/-' say that no decimals follow. */
const NO_DECIMALS = /^(?:([.,٫])(?: ?--?|=|(?![^\s)]))|[/:][-=])/;

/** DR or CR, as the first or the last word. */
const ENTRY = /^[dc]r\.?(?=[\s\d])|(?<![\p{L}.])(?:[dc]r\.?|\([dc]r\.?\))$/u;

/** A word between two runs of digits. It is not a decimal mark if only the second run touches it, as in '10 $20'. */
const LABEL_AS_DECIMAL_MARK = /(?<=\d)(?:([^\d\s]{1,12}) ?| ([^\d\s]{1,12}) )(\d+)$/;

/**
 * Splits plain text into tokens, or returns a sentence that says why it cannot be an amount. `reservedLabels` are
 * those for which `needsReserving` is true.
 */
export function tokenize(plain: string, reservedLabels: readonly string[]): Tokens | string {
  // CSV exporters put an apostrophe first, so that a spreadsheet does not take '-48.20' for a formula.
  const cell = plain.trim().replace(/^'/, '');
  const entry = ENTRY.exec(reservedLabels.reduce(mask, cell));
  const text = entry ? cell.slice(0, entry.index) + cell.slice(entry.index + entry[0].length) : cell;

  const masked = reservedLabels.reduce(mask, text);
  let start = masked.search(/\d/);
  if (start < 0) return accountingZero(plain, cell) ?? (cell === '' ? 'It is empty.' : 'It has no digits.');
  let end = masked.length;
  while (!/\d/.test(masked.charAt(end - 1))) end--;

  // In '$.50' the point belongs to the number, and in 'kr.50' to the label.
  if (/(?:^|[\s(+\p{Sc}-])[.,٫]$/u.test(text.slice(Math.max(start - 2, 0), start))) start--;
  const [ending = '', decimalMark = ''] = NO_DECIMALS.exec(text.slice(end)) ?? [];

  const [before, after] = [splitAffix(text.slice(0, start)), splitAffix(text.slice(end + ending.length))];
  const isNegative = SIGNS[`${before.marks}#${after.marks}`];
  if (isNegative === undefined) return 'It must have at most one sign, or one pair of brackets.';
  if (entry && before.marks + after.marks !== '') return 'It must not have a sign as well as DR or CR.';
  return {
    isNegative,
    entry: entry ? (entry[0].includes('d') ? 'debit' : 'credit') : undefined,
    number: text.slice(start, end) + (decimalMark && `${decimalMark}0`),
    prefix: before.label,
    suffix: after.label,
    prefixTouchesDigits: text.charAt(start - 1) === '.',
  };
}

/** Whether part of a label could be taken for something else: a digit as in '1inch', or the word DR or CR. */
export function needsReserving(label: string): boolean {
  return /\d/.test(label) || ENTRY.test(label) || ENTRY.test(`${label} `);
}

/** Reads the tokens of '21€66' again, with the label as the decimal mark. Returns `undefined` for any other shape. */
export function withLabelAsDecimalMark(tokens: Tokens): Tokens | undefined {
  const match = tokens.prefix || tokens.suffix ? null : LABEL_AS_DECIMAL_MARK.exec(tokens.number);
  if (!match) return undefined;
  const [, touching, spaced = '', decimals = ''] = match;
  const suffix = touching ?? spaced;
  // A lone letter between digits is more likely an exponent, a multiplication or a unit.
  if (!/\p{Sc}|\p{L}{2}/u.test(suffix)) return undefined;
  return { ...tokens, number: tokens.number.slice(0, match.index), suffix, decimals };
}

/** Takes the marks off both ends. Those inside a label stay, as in 'us-dollar' and 'yuan (offshore)'. */
export function splitAffix(text: string): Affix {
  let [start, end] = [0, text.length];
  while (start < end && MARKS.includes(text.charAt(start))) start++;
  while (end > start && MARKS.includes(text.charAt(end - 1))) end--;
  const inner = text.slice(start, end);
  if (inner.lastIndexOf('(') > inner.lastIndexOf(')') && text[end] === ')') end++;
  return {
    label: text.slice(start, end),
    marks: (text.slice(0, start) + text.slice(end)).replace(/\s/g, ''),
  };
}

/**
 * A spreadsheet's accounting format writes zero as a dash, beside the symbol or padded with spaces. A bare '-' and
 * '-$' are not zero, because they are how a negative amount begins.
 */
function accountingZero(plain: string, cell: string): Tokens | undefined {
  const { label, marks } = splitAffix(cell);
  if (marks !== '-' || !(label ? /^- |-$/.test(cell) : plain === ' - ')) return undefined;
  return {
    isNegative: false,
    entry: undefined,
    number: '0',
    prefix: label,
    suffix: '',
    prefixTouchesDigits: false,
  };
}

/** Hides a label without changing the length of the text. */
function mask(text: string, label: string): string {
  const at = text.indexOf(label);
  if (at < 0 || (/^\d/.test(label) && /[\d.,]/.test(text.charAt(at - 1)))) return text;
  return text.slice(0, at) + '#'.repeat(label.length) + text.slice(at + label.length);
}
