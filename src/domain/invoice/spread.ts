import { apportion } from '../../core/number/apportion.js';
import { abs, add, compare, subtract, type Integer } from '../../core/number/integer.js';
import { signOf } from '../allocation/round-to-total.js';

/**
 * Returns the weights by which lines, or groups of lines, share the adjustments of a whole invoice. Only those with the
 * invoice's sign have a weight, so a returned item takes no part of a voucher.
 */
export function weightsOf(totals: readonly Integer[], adjustments: readonly Integer[]): Integer[] {
  // An even exchange has no sign. Taking that of the adjustments keeps a credit note the mirror of its invoice.
  const sign = compare(totals.reduce(add, 0), 0) || signOf(adjustments);
  return totals.map((total) => (compare(total, 0) === sign ? abs(total) : 0));
}

/**
 * Spreads each amount over the weights, and returns one row of shares for each. Every row adds up to its amount.
 * The columns add up to what one allocation of the amounts' sum gives, so neither the number of amounts nor
 * their order changes a total. Unless all amounts are zero, one weight must be positive.
 */
export function spread(amounts: readonly Integer[], weights: readonly Integer[]): Integer[][] {
  const sign = signOf(amounts);
  const allocate = (amount: Integer, by: readonly Integer[]): Integer[] =>
    compare(amount, 0) === 0 ? by.map(() => 0) : apportion(amount, by, false);

  let left = allocate(amounts.reduce(add, 0), weights);
  if (amounts.length === 1) return [left];
  const take = (shares: Integer[]): Integer[] => {
    left = left.map((units, index) => subtract(units, shares[index] ?? 0));
    return shares;
  };
  // An amount against the sign of the sum leaves more for the others, so those are taken first.
  const opposed = amounts.map((amount) =>
    compare(amount, 0) === sign ? undefined : take(allocate(amount, weights)),
  );
  return amounts.map((amount, index) => opposed[index] ?? take(allocate(amount, left.map(abs))));
}
