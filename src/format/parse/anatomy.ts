/** Typed text, taken apart. */
export interface Anatomy {
  readonly isNegative: boolean;
  /** The digits, and all that stands between them. */
  readonly number: string;
  /** The words or signs on either side, which should name a currency. */
  readonly labels: readonly string[];
}

/** What stands on one side of the number: a label, with signs and brackets around it. */
interface Side {
  readonly label: string;
  readonly marks: string;
}

const MARKS = '()+- \t\r\n';

/** The marks before and after a number that say its sign, and whether they make it negative. */
const SIGNS: Readonly<Partial<Record<string, boolean>>> = {
  '#': false,
  '+#': false,
  '#+': false,
  '-#': true,
  '#-': true,
  '(#)': true,
};

/**
 * Takes plain text apart, or gives the reason why it cannot be an amount. `labelsWithDigits` are signs such as
 * '1inch', whose digits are not the number's.
 */
export function dissect(text: string, labelsWithDigits: readonly string[]): Anatomy | string {
  // Digits in a label are hidden, at the same length, while the number's ends are found.
  const masked = labelsWithDigits.reduce(mask, text);
  let start = masked.search(/\d/);
  if (start < 0) return text.trim() === '' ? 'it is empty' : 'it has no digits';
  let end = masked.length;
  while (!/\d/.test(masked.charAt(end - 1))) end--;

  // In '$.50' the point is the number's, and in 'kr.50' the label's.
  if (/(?:^|[\s(+\p{Sc}-])[.,٫]$/u.test(text.slice(Math.max(start - 2, 0), start))) start--;
  // 'Fr. 12.-', '12,--' and 'Rs. 500/-' say that no decimals follow. They are not negative.
  const [ending = '', mark = ''] = /^(?:([.,٫])(?:--?|(?![^\s)]))|\/-)/.exec(text.slice(end)) ?? [];

  const [before, after] = [sideOf(text.slice(0, start)), sideOf(text.slice(end + ending.length))];
  const isNegative = SIGNS[`${before.marks}#${after.marks}`];
  if (isNegative === undefined) return 'it must have at most one sign, or one pair of brackets';
  return {
    isNegative,
    number: text.slice(start, end) + (mark && `${mark}0`),
    labels: [before.label, after.label].filter(Boolean),
  };
}

/** Peels the marks off both ends. Those inside a label stay, as in 'us-dollar' and 'yuan (offshore)'. */
export function sideOf(text: string): Side {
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

function mask(text: string, label: string): string {
  const at = text.indexOf(label);
  if (at < 0 || (/^\d/.test(label) && /[\d.,]/.test(text.charAt(at - 1)))) return text;
  return text.slice(0, at) + '#'.repeat(label.length) + text.slice(at + label.length);
}
