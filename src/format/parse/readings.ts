import { Ratio } from '../../core/number/ratio.js';
import type { Punctuation } from '../locale/notation.js';

const punctuation = (group: string, decimal: string, otherGroups: number = 3): Punctuation => ({
  group,
  decimal,
  lastGroup: 3,
  otherGroups,
});

/** The Arabic separators, which mean the same in every locale. */
export const ARABIC: Punctuation = /* @__PURE__ */ punctuation('٬', '٫');

/** Returns the sets of separators that the locale `'auto'` tries. */
export function commonPunctuations(): Punctuation[] {
  const neutral = [' ', "'"].flatMap((group) => [punctuation(group, '.'), punctuation(group, ',')]);
  return [punctuation(',', '.'), punctuation('.', ','), punctuation(',', '.', 2), ...neutral, ARABIC];
}

/** Returns the digits as plain decimal text, or `undefined` if they break the rules of this punctuation. */
export function reading(
  number: string,
  { group, decimal, lastGroup, otherGroups }: Punctuation,
): string | undefined {
  const [mantissa = '', exponent, ...extra] = number.split('e');
  const [whole = '', fraction, ...more] = mantissa.split(decimal);
  const groups = group && exponent === undefined ? whole.split(group) : [whole];

  const isWellGrouped =
    groups.length === 1 ||
    groups.every((digits, index) =>
      index === 0
        ? /^[1-9]/.test(digits) && digits.length <= otherGroups
        : digits.length === (index === groups.length - 1 ? lastGroup : otherGroups),
    );
  const digits = groups.join('');
  const isWhole =
    /^\d*$/.test(digits) && /^\d+$/.test(fraction ?? digits) && /^[+-]?\d+$/.test(exponent ?? '0');
  if (!isWellGrouped || !isWhole || extra.length + more.length > 0) return undefined;
  return `${digits || '0'}${fraction === undefined ? '' : `.${fraction}`}${exponent === undefined ? '' : `e${exponent}`}`;
}

/**
 * Returns the value of plain decimal text. Reducing a fraction takes quadratic time, so very long text is returned as
 * it is. The currency then accepts or refuses it without reducing it.
 */
export function valueOf(decimal: string): Ratio | string {
  return decimal.length > 100 ? decimal : Ratio.of(decimal);
}
