import { addDays, checkDay } from '../../core/conversion/day.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { Ratio } from '../../core/number/ratio.js';
import { Value } from '../../core/number/value.js';
import { daysBetween, yearFraction, type DayCountConvention } from './day-count.js';

/** The wire format of a `Period`. */
type PeriodJson = { from: string; until: string };

/**
 * A run of calendar days that includes `from` and excludes `until`, so one period ends on the day that the next
 * starts. It has no time of day and no time zone.
 *
 * @example
 * const april = Period.of('2026-04-01', '2026-05-01');
 * april.prorate(RoundedEUR('30'), Period.of('2026-04-21', '2026-05-01')); // EUR 10
 */
export class Period extends Value {
  /** The first day, such as '2026-04-01'. */
  readonly from: string;
  /** The day after the last day. */
  readonly until: string;

  private constructor(from: string, until: string) {
    super();
    this.from = from;
    this.until = until;
  }

  /**
   * Makes a period, which is empty if both days are the same.
   *
   * @throws `INVALID_ARGUMENT` if a day is not a calendar day written like '2026-04-01', or if the period ends before
   * it starts.
   */
  static of(from: string, until: string): Period {
    checkDay(from, 'start of the period');
    checkDay(until, 'end of the period');
    if (from <= until) return new Period(from, until);
    const message = `The period from ${from} until ${until} ends before it starts.`;
    throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'until', value: until });
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Period;

  /** The number of days in the period. */
  get days(): number {
    return daysBetween(this.from, this.until);
  }

  /**
   * Returns whether a day, or the whole of another period, lies in this one.
   *
   * @throws `INVALID_ARGUMENT` if the argument is neither a calendar day nor a `Period`.
   */
  contains(dayOrPeriod: string | Period): boolean {
    if (dayOrPeriod instanceof Period)
      return this.from <= dayOrPeriod.from && dayOrPeriod.until <= this.until;
    checkDay(dayOrPeriod, 'day');
    return this.from <= dayOrPeriod && dayOrPeriod < this.until;
  }

  /**
   * Returns the days that both periods share, or `undefined` if they share none.
   *
   * @throws `INVALID_ARGUMENT` if `other` is not a `Period`.
   */
  overlap(other: Period): Period | undefined {
    if (markOf(other) !== 'period') {
      const message = `A Period is needed, not ${show(other)}. Make one with a call such as Period.of("2026-04-01", "2026-05-01").`;
      throw invalidArgument('period', other, message);
    }
    const from = this.from > other.from ? this.from : other.from;
    const until = this.until < other.until ? this.until : other.until;
    return from < until ? new Period(from, until) : undefined;
  }

  /**
   * Takes the price of this whole period, and returns the exact share for the days that it has in common with `used`.
   *
   * @throws `DIVISION_BY_ZERO` if this period is empty.
   * @throws `KIND_MISMATCH` if the price is not money.
   * @throws `INVALID_ARGUMENT` if `used` is not a `Period`.
   */
  prorate<C extends string>(
    price: RoundedMoney<C> | PreciseMoney<C> | ExactMoney<C>,
    used: Period,
  ): ExactMoney<C> {
    checkIsMoney(price);
    const sharedDays = this.overlap(used)?.days ?? 0;
    if (this.days > 0) return price.exact().multiply(Ratio.of(sharedDays, this.days));
    const message = `Cannot prorate over the period ${this.toString()}, because it has no days. A period does not include the day on which it ends.`;
    throw new MoneyError('DIVISION_BY_ZERO', message, { dividend: price.toString() });
  }

  /**
   * Returns the period's number of days in each calendar month, in order. Pass the result to `allocate` as its weights.
   *
   * @example
   * Period.of('2026-01-22', '2026-02-21').months(); // { '2026-01': 10, '2026-02': 20 }
   */
  months(): Record<string, number> {
    return Object.fromEntries(this.splitByMonth().map(({ from, days }) => [monthOf(from), days]));
  }

  /** Cuts the period at the start of each calendar month. An empty period has no parts. */
  splitByMonth(): Period[] {
    const parts: Period[] = [];
    let { from } = this;
    while (from < this.until) {
      const until = monthOf(from) === monthOf(this.until) ? this.until : startOfNextMonth(from);
      parts.push(new Period(from, until));
      from = until;
    }
    return parts;
  }

  /**
   * Returns the exact length of the period in years. Multiply a yearly rate by it to get the rate for the period.
   * '30/360 US' is the bond basis with a rule for the end of February.
   *
   * @throws `INVALID_ARGUMENT` if the convention is unknown.
   * @example
   * Period.of('2026-01-01', '2026-04-01').yearFraction('ACT/360'); // 0.25
   */
  yearFraction(convention: DayCountConvention): Ratio {
    return yearFraction(this.from, this.until, convention);
  }

  /** Returns whether both periods start and end on the same days. It never throws. */
  equals(other: Period): boolean {
    return markOf(other) === 'period' && this.from === other.from && this.until === other.until;
  }

  /** Returns both days as text, such as '2026-04-01 until 2026-05-01'. */
  override toString(): string {
    return `${this.from} until ${this.until}`;
  }

  /** Returns the wire format, which is plain data for JSON. */
  toJSON(): PeriodJson {
    return { from: this.from, until: this.until };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'period';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Period';
  }
}

function monthOf(day: string): string {
  return day.slice(0, 7);
}

function startOfNextMonth(day: string): string {
  // Whatever the length of a month, 31 days after its first day is in the next month.
  return `${monthOf(addDays(`${monthOf(day)}-01`, 31))}-01`;
}
