import { INSPECT, markOf } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';

/** The base of ratios, amounts and rates. They all print as text, and refuse to turn into a float. */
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

  /** Returns the value as text. */
  abstract toString(): string;

  /**
   * This does not compile, because the method that every object inherits would ignore the locale.
   *
   * @throws `INVALID_ARGUMENT` always.
   */
  toLocaleString(
    this: 'formatted by formatMoney(), formatPercent() or formatNumber()',
    ...ignored: unknown[]
  ): never;
  toLocaleString(): never {
    const message = `${show(this)} has no toLocaleString(). Use formatMoney(), formatPercent() or formatNumber().`;
    throw invalidArgument('operand', this, message);
  }

  /**
   * Returns the text of `toString()` in a template or a concatenation.
   *
   * @throws `INVALID_ARGUMENT` for `a > b` and `Number(a)`, which would compare text or lose digits.
   */
  [Symbol.toPrimitive](hint: string): string {
    // A valueOf() that throws would not do here, because deep-equality libraries call it.
    if (hint !== 'number') return this.toString();
    const message = `${show(this)} cannot be used as a plain number. Use methods such as compare() and add() instead.`;
    throw invalidArgument('operand', this, message);
  }

  /** @internal */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}(${this.toString()})`;
  }
}
