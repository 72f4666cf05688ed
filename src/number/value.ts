import { INSPECT, markOf } from '../errors/mark.js';
import { invalidArgument } from '../errors/money-error.js';

/** What ratios, amounts and rates share: they print as text, and refuse to turn into a float. */
export abstract class Value {
  /** Makes `instanceof` hold across copies of the package. Each class declares what it narrows to. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return markOf(value) === markOf(this.prototype);
  }

  /** @internal */
  abstract get [Symbol.toStringTag](): string;

  abstract toString(): string;

  /**
   * Text in a template or a concatenation. `a > b` and `Number(a)` throw `INVALID_ARGUMENT`, as they would
   * compare text or lose digits.
   */
  [Symbol.toPrimitive](hint: string): string {
    // This is no throwing valueOf(), which deep-equality libraries call.
    if (hint !== 'number') return this.toString();
    throw invalidArgument('operand', this, 'a plain number (use compare(), add() and the like)');
  }

  /** @internal */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}(${this.toString()})`;
  }
}
