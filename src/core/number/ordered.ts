import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { Value } from './value.js';

/** The comparisons of amounts, percentages and quantities. Each throws what `compare` throws. */
export abstract class Ordered<Self> extends Value {
  /** Returns -1 if this is less than the other, 0 if they are equal, and 1 if it is greater. */
  abstract compare(other: Self): -1 | 0 | 1;

  /** Tells whether this is less than the other. It throws what `compare` throws. */
  lessThan(other: Self): boolean {
    return this.compare(other) < 0;
  }

  /** Tells whether this is less than or equal to the other. It throws what `compare` throws. */
  lessThanOrEqual(other: Self): boolean {
    return this.compare(other) <= 0;
  }

  /** Tells whether this is greater than the other. It throws what `compare` throws. */
  greaterThan(other: Self): boolean {
    return this.compare(other) > 0;
  }

  /** Tells whether this is greater than or equal to the other. It throws what `compare` throws. */
  greaterThanOrEqual(other: Self): boolean {
    return this.compare(other) >= 0;
  }

  /** Returns the smaller of the two. It throws what `compare` throws. */
  min(other: Self): Self {
    return this.compare(other) > 0 ? other : this.self;
  }

  /** Returns the larger of the two. It throws what `compare` throws. */
  max(other: Self): Self {
    return this.compare(other) < 0 ? other : this.self;
  }

  /**
   * Returns `low` if this is below it, `high` if this is above it, and otherwise this. It throws what `compare` throws.
   *
   * @throws `INVALID_ARGUMENT` if `low` is above `high`.
   */
  clamp(low: Self, high: Self): Self {
    const isTooLow = this.lessThan(low);
    const isTooHigh = this.greaterThan(high);
    if ((low as Ordered<Self>).greaterThan(high)) {
      const message = `The lower bound ${show(low)} is above the upper bound ${show(high)}.`;
      throw invalidArgument('lower bound', low, message);
    }
    if (isTooLow) return low;
    return isTooHigh ? high : this.self;
  }

  /** @internal */
  protected get self(): Self {
    return this as unknown as Self;
  }
}
