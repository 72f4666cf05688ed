import { MoneyError } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';
import { wholeProportions } from '../../core/number/apportion.js';
import { abs, add, multiply, subtract, type Integer } from '../../core/number/integer.js';
import { Ratio } from '../../core/number/ratio.js';
import { roundToTotal } from '../allocation/round-to-total.js';
import { multiplyDivide, type RoundingMode } from '../../core/number/rounding.js';
import { shareOfGross, type Tax } from '../tax/tax.js';

/** Lines with the same taxes, and the amount of each after the invoice's discounts, in minor units. */
export interface TaxableGroup {
  readonly taxes: readonly Tax[];
  readonly amounts: readonly Integer[];
}

/** How an invoice's taxes are computed and rounded. */
export interface TaxRules {
  readonly included: boolean;
  readonly isPerLine: boolean;
  readonly mode: RoundingMode;
}

/** A function that returns how much of one tax each line of a group pays. */
export type TaxShares = (tax: Tax, group: TaxableGroup) => readonly Integer[];

/**
 * Makes the look-up of every line's share of every tax. A tax is worked out for the whole invoice when it is
 * first asked for, so a compound tax pulls in the taxes that it is charged on.
 */
export function taxShares(
  groups: readonly TaxableGroup[],
  { included, isPerLine, mode }: TaxRules,
): TaxShares {
  const groupsOf = new Map<Tax, TaxableGroup[]>();
  for (const group of groups) {
    for (const tax of group.taxes) {
      if (!groupsOf.get(tax)?.push(group)) groupsOf.set(tax, [group]);
    }
  }
  const results = new Map(groups.map((group) => [group, new Map<Tax, Integer[]>()]));
  const started = new Set<Tax>();

  const sharesOf: TaxShares = (tax, group) => {
    if (!results.get(group)?.has(tax)) {
      if (isPerLine) charge(tax, [group]);
      else chargeOnce(tax);
    }
    return results.get(group)?.get(tax) ?? [];
  };

  function chargeOnce(tax: Tax): void {
    if (started.has(tax)) throw circularTax(tax);
    started.add(tax);
    charge(tax, groupsOf.get(tax) ?? []);
  }

  function charge(tax: Tax, payers: readonly TaxableGroup[]): void {
    const rates = payers.map(({ taxes }) => (included ? shareOfGross(tax, taxes) : tax.percentage.fraction));
    const [bottom = 1, ...factors] = wholeProportions([Ratio.of(1), ...rates]);
    const tops: Integer[] = [];
    payers.forEach((group, index) => {
      const bases = included ? group.amounts : basesOf(tax, group, group.amounts, sharesOf);
      for (const base of bases) tops.push(multiply(base, factors[index] ?? 0));
    });
    const shares = isPerLine
      ? tops.map((top) => multiplyDivide(top, 1, bottom, mode))
      : roundToTotal(tops, bottom, multiplyDivide(tops.reduce(add, 0), 1, bottom, mode));
    let start = 0;
    for (const group of payers) {
      const own = shares.slice(start, (start += group.amounts.length));
      results.get(group)?.set(tax, included ? withinGross(own, group) : own);
    }
  }

  /** Cuts each share down to what other taxes have left of its line, because several that round up could exceed it. */
  function withinGross(shares: readonly Integer[], group: TaxableGroup): Integer[] {
    const others = [...(results.get(group)?.values() ?? [])];
    return shares.map((share, line) => {
      const rest = others.reduce<Integer>(
        (left, other) => subtract(left, other[line] ?? 0),
        group.amounts[line] ?? 0,
      );
      return abs(share) > abs(rest) ? rest : share;
    });
  }

  return sharesOf;
}

/**
 * Returns the amount that a tax is charged on for each line. This is the line's net, plus its shares of the earlier
 * taxes if the tax is compound.
 */
export function basesOf(
  tax: Tax,
  group: TaxableGroup,
  nets: readonly Integer[],
  sharesOf: TaxShares,
): readonly Integer[] {
  if (!tax.compound) return nets;
  return group.taxes.slice(0, group.taxes.indexOf(tax)).reduce((bases, earlier) => {
    const shares = sharesOf(earlier, group);
    return bases.map((base, index) => add(base, shares[index] ?? 0));
  }, nets);
}

function circularTax(tax: Tax): MoneyError {
  const value = showText(tax.toString());
  const message = `The tax ${value} cannot be rounded once for the invoice, because the lines list it and other compound taxes in conflicting orders. List compound taxes in the same order on every line.`;
  return new MoneyError('INVALID_ARGUMENT', message, { argument: 'taxes', value });
}
