import { checkIterable } from '../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { MARK, markOf, type Mark } from '../marks/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import { Value } from '../number/value.js';

/** The wire format of a `Tax`. */
export type TaxJson = {
  name: string;
  percent: string;
  compound?: true;
};

/** The options of `Tax.percent`. */
export interface TaxOptions {
  /** Whether the tax is also charged on the taxes that are listed before it. The default is false. */
  readonly compound?: boolean | undefined;
}

const OPTION_KEYS: KnownKeys<TaxOptions> = { compound: 'compounded compounding isCompound cumulative' };

/** One of several taxes that can apply to the same amount, such as a federal and a provincial sales tax. */
export class Tax extends Value {
  /** What an invoice calls the tax, such as 'GST'. */
  readonly name: string;
  /** The rate as a fraction, which is 0.05 for 5%. */
  readonly rate: Ratio;
  /** Whether the tax is also charged on the taxes that are listed before it. */
  readonly compound: boolean;

  private constructor(name: string, rate: Ratio, compound: boolean) {
    super();
    this.name = name;
    this.rate = rate;
    this.compound = compound;
  }

  /**
   * Makes a tax of so many percent. Throws `INVALID_ARGUMENT` if the name is blank or the percentage is negative.
   *
   * @example Tax.percent('QST', '9.975')
   */
  static percent(name: string, percent: NumericInput, options: TaxOptions = {}): Tax {
    if (typeof name !== 'string' || name.trim() === '')
      throw invalidArgument('name of a tax', name, 'text such as "GST"');
    const rate = Ratio.percent(percent);
    if (rate.compare(0) < 0) throw invalidArgument('tax rate', percent, 'zero or more');
    checkKeys(options, OPTION_KEYS);
    const { compound = false } = options;
    if (typeof compound !== 'boolean') throw invalidArgument('compound', compound, 'true or false');
    return new Tax(name, rate, compound);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Tax;

  /** Whether the name, the rate and `compound` are all the same. It never throws. */
  equals(other: Tax): boolean {
    return (
      markOf(other) === 'tax' &&
      this.name === other.name &&
      this.rate.equals(other.rate) &&
      this.compound === other.compound
    );
  }

  /** The name and the percentage, such as 'GST 5%' or 'PST 10% (compound)'. */
  override toString(): string {
    return `${this.name} ${this.toJSON().percent}%${this.compound ? ' (compound)' : ''}`;
  }

  /** The arguments of `Tax.percent`, as plain data. */
  toJSON(): TaxJson {
    const percent = this.rate.multiply(100).toString();
    return { name: this.name, percent, ...(this.compound && { compound: true }) };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'tax';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Tax';
  }
}

/** Copies the taxes on one amount. It refuses what is not a `Tax`, and a tax that would be charged twice. */
export function readTaxes(given: Iterable<Tax>): Tax[] {
  checkIterable(given, 'taxes');
  const taxes: Tax[] = [];
  for (const tax of given) {
    if (markOf(tax) !== 'tax') throw invalidArgument('tax', tax, 'a Tax, such as Tax.percent("GST", 5)');
    if (taxes.some((earlier) => earlier.equals(tax))) {
      const value = show(tax.toString());
      const message = `The tax ${value} is listed twice for the same amount. Remove one, or give them different names.`;
      throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'taxes', value });
    }
    taxes.push(tax);
  }
  return taxes;
}

/** The exact part of a gross amount that one tax comes to, when the amount includes all of `taxes`. */
export function shareOfGross(tax: Tax, taxes: readonly Tax[]): Ratio {
  let gross = Ratio.of(1);
  let own = Ratio.of(0);
  for (const each of taxes) {
    const charged = each.compound ? each.rate.multiply(gross) : each.rate;
    if (each.equals(tax)) own = charged;
    gross = gross.add(charged);
  }
  return own.divide(gross);
}
