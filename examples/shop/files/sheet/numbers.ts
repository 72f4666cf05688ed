import { attempt, type AnyCurrency, type Numeric } from 'mintmark';
import { parseNumber, parsePreciseMoney } from 'mintmark/format';

/** What marks the decimals in a file. */
export type DecimalMark = '.' | ',';

/** The decimal mark that a cell proves, as 12,50 does and 1,250 does not. */
export function decimalMarkOf(cell: string): DecimalMark | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const [digits = ''] = /\d.*\d/.exec(cell) ?? [];
  const [point, comma] = ['.', ','].map(
    (decimalSeparator) => attempt(() => parseNumber(digits, 'auto', { decimalSeparator })).ok,
  );
  return point === comma ? undefined : point ? '.' : ',';
}

/** A price with any number of decimals, or with its currency's sign beside it. */
export function readPrice(
  cell: string,
  currency: () => AnyCurrency,
  decimalSeparator: DecimalMark | undefined,
): Numeric {
  const plain = attempt(() => parseNumber(cell, 'auto', { decimalSeparator }));
  return plain.ok ? plain.value : parsePreciseMoney(cell, currency(), 'auto', { decimalSeparator }).amount;
}
