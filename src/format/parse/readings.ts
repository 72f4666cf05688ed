import { Ratio } from '../../number/ratio.js';
import type { Punctuation } from '../notation.js';

const punctuation = (group: string, decimal: string, otherGroups: number = 3): Punctuation => ({
  group,
  decimal,
  lastGroup: 3,
  otherGroups,
});

/** Arabic's own separators mean one thing wherever they are met. */
export const ARABIC: Punctuation = /* @__PURE__ */ punctuation('٬', '٫');

/** What `'auto'` tries. */
export function commonPunctuations(): Punctuation[] {
  const neutral = [' ', "'"].flatMap((group) => [punctuation(group, '.'), punctuation(group, ',')]);
  return [punctuation(',', '.'), punctuation('.', ','), punctuation(',', '.', 2), ...neutral, ARABIC];
}

/** The digits as plain decimal text, or `undefined` if they break the rules of this punctuation. */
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
 * The value of plain decimal text. Reducing a fraction takes quadratic time, so very long text is passed on as it is,
 * for the currency to accept or refuse without reducing it.
 */
export function valueOf(decimal: string): Ratio | string {
  return decimal.length > 100 ? decimal : Ratio.of(decimal);
}
