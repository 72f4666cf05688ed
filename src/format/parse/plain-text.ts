const FULL_WIDTH = /[\uFF01-\uFF5E\uFFE0-\uFFE6]/g;
const DIGIT = /\p{Nd}/u;

/**
 * Returns the text in lower case, without direction marks, and with one spelling for each digit, space, dash and
 * apostrophe. It does not apply all of NFKC, which would turn 5² into 52. `ownDigits` are the locale's digits. They are
 * needed because Unicode does not class some of them, such as 〇, as digits.
 */
export function plainText(text: string, ownDigits: readonly string[] = []): string {
  if (/^[!-_a-~]*$/.test(text)) return text.toLowerCase();
  return ownDigits
    .reduce((respelled, digit, value) => respelled.replaceAll(digit, `${value}`), text.normalize('NFC'))
    .replace(/\p{Cf}/gu, '')
    .replace(FULL_WIDTH, (char) => char.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/[−‐‑‒–—﹣]/g, '-')
    .replace(/[’‘ʼ´`]/g, "'")
    .replace(/[^\S\n\r\t]+/g, ' ')
    .toLowerCase();
}

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs follow each other. */
function digitValue(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return `${(point - first) % 10}`;
}
