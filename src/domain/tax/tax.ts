import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show, showText } from '../../core/errors/show.js';
import type { Percent, PercentFrom } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { Value } from '../../core/number/value.js';
import { readRate, writeRate } from '../rate.js';

/** The wire format of a `Tax`. */
type TaxJson = {
  name: string;
  percent: string;
  compound?: true;
};

/** The options of `Tax.percent`. */
type TaxOptions = {
  /** Whether the tax is also charged on the taxes that are listed before it. The default is false. */
  readonly compound?: boolean | undefined;
};

/** One of several taxes that can apply to the same amount, such as a federal and a provincial sales tax. */
export class Tax extends Value {
  /** The name of the tax on an invoice, such as 'GST'. */
  readonly name: string;
  /** The rate, as a percentage of the net. */
  readonly percentage: Percent;
  /** Whether the tax is also charged on the taxes that are listed before it. */
  readonly compound: boolean;

  private constructor(name: string, percentage: Percent, compound: boolean) {
    super();
    this.name = name;
    this.percentage = percentage;
    this.compound = compound;
  }

  /**
   * Makes a tax from its name and its percentage.
   *
   * @throws `INVALID_ARGUMENT` if the name is blank, if the percentage is negative or not a `Percent`, or if an option is not valid.
   * @example
   * Tax.percent('QST', Percent.of('9.975')); // QST 9.975%
   */
  static percent(name: string, percent: PercentFrom, options: TaxOptions = {}): Tax {
    if (typeof name !== 'string' || name.trim() === '')
      throw invalidArgument('name of a tax', name, `A tax needs a name such as "GST", not ${show(name)}.`);
    const percentage = readRate(percent, `the tax ${showText(name)}`);
    checkKeys(options, ['compound']);
    const { compound = false } = options;
    if (typeof compound !== 'boolean') {
      const message = `The option "compound" must be true or false, not ${show(compound)}.`;
      throw invalidArgument('compound', compound, message);
    }
    return new Tax(name, percentage, compound);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Tax;

  /** Returns whether the name, the rate and `compound` are all the same. It never throws. */
  equals(other: Tax): boolean {
    return (
      markOf(other) === 'tax' &&
      this.name === other.name &&
      this.percentage.equals(other.percentage) &&
      this.compound === other.compound
    );
  }

  /** The name and the percentage, such as 'GST 5%' or 'PST 10% (compound)'. */
  override toString(): string {
    return `${this.name} ${this.percentage.toString()}${this.compound ? ' (compound)' : ''}`;
  }

  /** Returns the arguments of `Tax.percent`, as plain data. */
  toJSON(): TaxJson {
    const percent = writeRate(this.percentage);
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
    if (markOf(tax) !== 'tax') {
      const message = `Each tax must be a Tax, not ${show(tax)}. Make one with a call such as Tax.percent("GST", Percent.of(5)).`;
      throw invalidArgument('tax', tax, message);
    }
    if (taxes.some((earlier) => earlier.equals(tax))) {
      const value = showText(tax.toString());
      const message = `The tax ${value} is listed twice for the same amount. Remove one, or give them different names.`;
      throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'taxes', value });
    }
    taxes.push(tax);
  }
  return taxes;
}

/** Returns the exact part of a gross amount that one tax comes to, when the amount includes all of `taxes`. */
export function shareOfGross(tax: Tax, taxes: readonly Tax[]): Ratio {
  let gross = Ratio.of(1);
  let own = Ratio.of(0);
  for (const each of taxes) {
    const { fraction } = each.percentage;
    const charged = each.compound ? fraction.multiply(gross) : fraction;
    if (each.equals(tax)) own = charged;
    gross = gross.add(charged);
  }
  return own.divide(gross);
}
