import { invalidArgument } from '../core/errors/money-error.js';
import { show } from '../core/errors/show.js';
import { readPercent, type Percent } from '../core/number/percent.js';

/** Checks the rate of a tax or a fee. `owner` names it in the message, as in 'a fee'. */
export function readRate(rate: Percent, owner: string): Percent {
  const percent = readPercent(rate);
  if (!percent.isNegative()) return percent;
  throw invalidArgument(
    'percentage',
    rate,
    `The percentage of ${owner} must be zero or more, not ${show(rate)}.`,
  );
}

/** The number of percent as the JSON of a tax or a fee holds it, which is with no percent sign. */
export function writeRate(rate: Percent): string {
  return rate.toString().slice(0, -1);
}
