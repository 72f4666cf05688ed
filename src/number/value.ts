import { INSPECT, markOf } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';

/** What ratios, amounts and rates share: they print as text, and refuse to turn into a float. */
export abstract class Value {
  /**
   * Makes `instanceof` hold across copies of the package. Each class declares what it narrows to. The prototype
   * chain counts too, because classes that Babel or SWC lowered check `this instanceof Base` in each constructor.
   */
  static [Symbol.hasInstance](value: unknown): boolean {
    const mark = markOf(this.prototype);
    return (
      (mark !== undefined && markOf(value) === mark) ||
      Function.prototype[Symbol.hasInstance].call(this, value)
    );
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
