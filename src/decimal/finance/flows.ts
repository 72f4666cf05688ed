import type { Decimal } from 'decimal.js';
import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { checkIsMoney, checkMoneyIn } from '../../core/money/checks/guards.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { MoneyOf } from '../../core/money/types/views.js';
import { checkNotPercent, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { limitExceeded } from '../../core/number/limits.js';
import { show } from '../../core/errors/show.js';
import type { ToDecimal } from './digits.js';

/** A payment at some time. Money that goes out and money that comes in have opposite signs. */
export interface CashFlow<in out C extends string> {
  readonly amount: MoneyOf<C>[MoneyKind];
  /** The number of periods from the start, which may be a fraction such as '63/365'. */
  readonly at: Numeric;
}

/** All that flows at one time. */
export interface NetFlow {
  readonly amount: Ratio;
  readonly at: Ratio;
  /** The time as a float, for estimates. */
  readonly time: number;
}

const MAX_TIME = 1e9;

/** Checks the flows, and returns their currency and their sum at each time. The sums are in order, and none is zero. */
export function readFlows(given: Iterable<CashFlow<string>>): {
  currency: Currency<string>;
  flows: NetFlow[];
} {
  checkIterable(given, 'flows');
  let currency: Currency<string> | undefined;
  const byTime = new Map<string, NetFlow>();
  for (const flow of given) {
    checkKeys(flow, ['amount', 'at'], 'flow');
    checkIsMoney(flow.amount);
    currency ??= flow.amount.currency;
    checkMoneyIn(flow.amount, currency, 'All flows must be in one currency.');
    const at = readTime(flow.at);
    const key = at.toString();
    const amount = Ratio.reduce(flow.amount.fraction).add(byTime.get(key)?.amount ?? 0);
    byTime.set(key, { amount, at, time: Number(at.toFixed(20, 'trunc')) });
  }
  if (!currency)
    throw invalidArgument('number of flows', 0, 'At least one flow is needed, but the list is empty.');
  const flows = [...byTime.values()].filter(({ amount }) => !amount.isZero());
  return { currency, flows: flows.sort((a, b) => a.at.compare(b.at)) };
}

/** Returns what each flow is worth at the time `origin`, if money grows by the factor `growth` in each period. */
export function discount(
  flows: readonly NetFlow[],
  growth: Ratio,
  origin: Ratio,
  decimal: ToDecimal,
): Decimal[] {
  // A power is slow and a product is quick. Flows are mostly evenly spaced, so each gap's power is calculated once.
  const base = decimal(growth);
  const powers = new Map<string, Decimal>();
  let factor = decimal(Ratio.of(1));
  let previous = origin;
  return flows.map(({ amount, at }) => {
    const gap = previous.subtract(at);
    const key = gap.toString();
    const power = powers.get(key) ?? base.pow(decimal(gap));
    powers.set(key, power);
    factor = factor.times(power);
    previous = at;
    return factor.times(decimal(amount));
  });
}

function readTime(value: Numeric): Ratio {
  checkNotPercent(value);
  const at = Ratio.of(value);
  if (!at.abs().greaterThan(MAX_TIME)) return at;
  throw limitExceeded(
    MAX_TIME,
    `A flow can be at most ${MAX_TIME} periods from the start, not ${show(value)}.`,
  );
}
