import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import { checkIsMoney, checkKind, checkMoney, checkMoneyIn } from '../../core/money/checks/guards.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { MeaningFrom, MeaningOnto, Tagged } from '../../core/money/types/meanings.js';
import type { MoneyOf } from '../../core/money/types/views.js';
import { readPercent, type Percent, type PercentFrom } from '../../core/number/percent.js';
import { Value } from '../../core/number/value.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/** One step of a `Brackets`. */
export interface Bracket<in out C extends string> {
  /** The largest amount in this bracket. The last bracket has none. */
  readonly upTo?: RoundedMoney<C> | null | undefined;
  /** The share that is taken of the part of an amount which falls in this bracket. */
  readonly rate: PercentFrom;
}

/** The wire format of `Brackets`. Each rate is a percentage, such as '20%'. */
type BracketsJson = { brackets: { upTo?: RoundedMoneyJson; rate: string }[] };

/** Lets a call infer the meaning of the thresholds. */
type MeaningOfBrackets<Tag> = InferFrom<
  Tag,
  { readonly brackets: readonly { readonly upTo: Tagged<Tag> | undefined }[] },
  unknown
>;

/** What brackets apply to: amounts with the meaning of the thresholds, or with any meaning if those have none. */
type Applied<C extends string, Own, Given> = unknown extends Own ? MeaningOnto<C, Given> : C;

/**
 * Rates that each apply to one band of an amount, as in a progressive tax or a commission.
 *
 * @example
 * const tax = Brackets.of([{ upTo: RoundedGBP('12570'), rate: Percent.of(0) }, { rate: Percent.of(20) }]);
 * tax.on(RoundedGBP('20000')).round(); // GBP 1486.00
 */
export class Brackets<in out C extends string> extends Value {
  /** The brackets, from the lowest to the highest. */
  readonly brackets: readonly { readonly upTo: RoundedMoney<C> | undefined; readonly rate: Percent }[];

  private constructor(brackets: Brackets<C>['brackets']) {
    super();
    this.brackets = brackets;
  }

  /**
   * Makes brackets from a list that starts with the lowest. Every bracket except the last needs an `upTo`. For a cap,
   * end the list with a rate of zero.
   *
   * @throws `INVALID_ARGUMENT` if the list is empty, if a rate is not a `Percent`, if the thresholds do not rise from above zero, or if the last bracket
   * has a threshold.
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless the thresholds are rounded money in one currency.
   */
  static of<C extends string, Keys extends PropertyKey = never>(
    brackets: Iterable<KnownKeys<Bracket<C>, Keys>>,
  ): Brackets<C> {
    checkIterable(brackets, 'brackets');
    const list = Array.from(brackets, (bracket: Bracket<C>) => {
      checkKeys(bracket, ['upTo', 'rate'], 'bracket');
      return { upTo: bracket.upTo ?? undefined, rate: readPercent(bracket.rate) };
    });
    checkThresholds(list.map(({ upTo }) => upTo));
    return new Brackets(list);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Brackets<string>;

  /**
   * Returns the sum of each bracket's rate on the part of the amount that falls in it. Nothing below zero falls in any.
   *
   * With `after`, the amount comes on top of an earlier one, such as the pay of the year so far. The result is then what
   * it adds, which is negative for a negative amount.
   *
   * @throws `KIND_MISMATCH` if an amount is not money.
   * @throws `CURRENCY_MISMATCH` if an amount is not in the currency of the thresholds.
   */
  on<Own = unknown, Given = unknown>(
    this: MeaningOfBrackets<Own>,
    amount: MeaningFrom<Given, MoneyOf<Applied<C, Own, Given>>[MoneyKind]>,
    options?: { readonly after?: MoneyOf<Applied<C, Own, Given>>[MoneyKind] | undefined },
  ): ExactMoney<Applied<C, Own, Given>>;
  on(amount: MoneyOf<C>[MoneyKind], options: { readonly after?: typeof amount | undefined } = {}): unknown {
    checkIsMoney(amount);
    checkKeys(options, ['after']);
    const { after = amount.currency.zero } = options;
    const currency = this.brackets[0]?.upTo?.currency ?? amount.currency;
    for (const money of [amount, after])
      checkMoneyIn(money, currency, 'Brackets apply only to money in the currency of their thresholds.');
    return this.totalOn(after.exact().add(amount.exact())).subtract(this.totalOn(after.exact()));
  }

  /** Returns whether the thresholds and the rates are all the same. It never throws. */
  equals(other: Brackets<C>): boolean {
    return (
      markOf(other) === 'brackets' &&
      other.brackets.length === this.brackets.length &&
      other.brackets.every(({ upTo, rate }, index) => {
        const own = this.brackets[index];
        return own?.rate.equals(rate) && (!upTo || own.upTo?.equals(upTo));
      })
    );
  }

  /** Returns the brackets as text, such as '0% up to GBP 12570.00, 20%'. */
  override toString(): string {
    return this.brackets
      .map(({ upTo, rate }) => `${rate.toString()}${upTo ? ` up to ${upTo.toString()}` : ''}`)
      .join(', ');
  }

  /** Returns the wire format, which `bracketsSchema` reads. */
  toJSON(): BracketsJson {
    return {
      brackets: this.brackets.map(({ upTo, rate }) => ({
        ...(upTo && { upTo: upTo.toJSON() }),
        rate: rate.toJSON(),
      })),
    };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'brackets';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Brackets';
  }

  /** @internal */
  private totalOn(amount: ExactMoney<C>): ExactMoney<C> {
    let total = amount.currency.exact(0);
    let start = total;
    for (const { upTo, rate } of this.brackets) {
      const end = upTo ? amount.min(upTo.exact()) : amount;
      if (!end.greaterThan(start)) break;
      total = total.add(end.subtract(start).multiply(rate));
      start = end;
    }
    return total;
  }
}

function checkThresholds<C extends string>(thresholds: readonly (RoundedMoney<C> | undefined)[]): void {
  if (thresholds.length === 0 || thresholds.indexOf(undefined) !== thresholds.length - 1) {
    const message =
      'The last bracket must have no upTo, and every other bracket needs one. For a cap, end with a rate of zero.';
    throw invalidArgument('upTo', thresholds.at(-1), message);
  }
  const rule = 'The thresholds of brackets must be rounded money in one currency.';
  let start: RoundedMoney<C> | undefined;
  for (const upTo of thresholds.filter((threshold) => threshold !== undefined)) {
    checkKind(upTo, 'rounded', rule);
    start ??= upTo.currency.zero;
    checkMoney(upTo, 'rounded', start.currency, rule);
    if (!upTo.greaterThan(start)) {
      const message = `The upTo of a bracket must be above ${show(start)}, where the bracket starts, but it is ${show(upTo)}.`;
      throw invalidArgument('upTo', upTo, message);
    }
    start = upTo;
  }
}
