import { abs, compare, type Integer } from '../../core/number/integer.js';
import { readTaxes, type Tax } from '../tax/tax.js';

/** A line while its figures are worked out, in minor units. */
export interface TaxRow {
  /** The line's position on the invoice. */
  readonly index: number;
  /** The line before the invoice's discounts. */
  readonly amount: Integer;
}

/** The lines that have the same taxes in the same order. */
export interface TaxGroup {
  readonly taxes: readonly Tax[];
  readonly rows: TaxRow[];
}

/**
 * Groups the lines by their taxes. Equal taxes become one object, so that they can be compared by identity.
 * Groups and rows are sorted by their content, because a tie for a leftover cent goes to the earlier row, and
 * the order in which the lines were given must not decide that.
 */
export function groupByTaxes(
  lines: readonly { readonly taxes: readonly Tax[] }[],
  amounts: readonly Integer[],
): TaxGroup[] {
  const known = new Map<string, Tax>();
  const intern = (tax: Tax): Tax => {
    const first = known.get(keyOf(tax)) ?? tax;
    known.set(keyOf(tax), first);
    return first;
  };

  const groups = new Map<string, TaxGroup>();
  lines.forEach((line, index) => {
    const taxes = readTaxes(line.taxes);
    const key = taxes.map(keyOf).join();
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { taxes: taxes.map(intern), rows: [] }));
    group.rows.push({ index, amount: amounts[index] ?? 0 });
  });
  for (const { rows } of groups.values()) rows.sort((a, b) => compare(abs(a.amount), abs(b.amount)));
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/** Orders different taxes by name, then by rate, and puts a simple tax before a compound one. */
export function compareTaxes(a: Tax, b: Tax): number {
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  return a.percentage.compare(b.percentage) || Number(a.compound) - Number(b.compound);
}

/** Returns text that is the same only for equal taxes. The name's length keeps a list of keys unambiguous. */
function keyOf({ name, percentage: { fraction }, compound }: Tax): string {
  return `${name.length} ${name} ${fraction.top}/${fraction.bottom} ${compound}`;
}
