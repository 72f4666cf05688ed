// Times the blocks whose work is not linear: tables that add up both ways, and rates of return.
import { Percent, Ratio, type RoundedMoney } from 'mintmark';
import { EUR } from 'mintmark/currencies';
import { compound, rateOfReturn } from 'mintmark/decimal';
import { allocateTable } from 'mintmark/domain';
import { median, printTable, time } from './measure.js';

const msOf = (work: () => unknown): number => median(Array.from({ length: 11 }, () => time(work)));

/** Each gives the weight of a row or a column. Equal totals are the hardest, because all remainders are equal too. */
const SPREADS: Record<string, (index: number) => number> = {
  uneven: (index) => 1 + ((index * 7919) % 1009),
  equal: () => 1,
};

printTable([
  ['`allocateTable`', 'Totals', 'Time'],
  ...[
    [200, 200],
    [316, 316],
    [10, 10_000],
  ].flatMap(([rows = 0, columns = 0]) =>
    Object.entries(SPREADS).map(([name, weightOf]) => {
      const whole = EUR.fromMinorUnits(rows * columns * 1000.5);
      const totals = (length: number): RoundedMoney<'EUR'>[] =>
        whole.allocate(Array.from({ length }, (_, index) => weightOf(index)));
      const [rowTotals, columnTotals] = [totals(rows), totals(columns)];
      return [
        `${rows} by ${columns}`,
        name,
        `${msOf(() => allocateTable(rowTotals, columnTotals)).toFixed(0)} ms`,
      ];
    }),
  ),
]);

const flows = Array.from({ length: 361 }, (_, month) => ({
  amount: EUR.rounded(month === 0 ? '-196000' : '1199.10'),
  at: Ratio.of(month, 12),
}));

/** What a user would write without `rateOfReturn`. Thirty steps give six decimals of a percent. */
function byBisection(): Percent {
  let [low, high] = [Ratio.of(0), Ratio.of(1)];
  for (let step = 0; step < 30; step++) {
    const rate = low.add(high).divide(2);
    const worth = flows
      .map(({ amount, at }) => compound(amount, Percent.fromFraction(rate), at.negate()))
      .reduce((a, b) => a.add(b));
    if (worth.isPositive()) low = rate;
    else high = rate;
  }
  return Percent.fromFraction(low);
}

const direct = (): Percent => rateOfReturn(flows, { decimals: 6 });
if (byBisection().toFixed(5, 'halfExpand') !== direct().toFixed(5, 'halfExpand'))
  throw new Error('The two rates differ.');
const [directMs, bisectionMs] = [msOf(direct), msOf(byBisection)];
printTable([
  ['Rate of 360 payments', '`rateOfReturn`', 'Bisecting with `compound`', 'Times as fast'],
  [
    'to six decimals',
    `${directMs.toFixed(1)} ms`,
    `${bisectionMs.toFixed(0)} ms`,
    (bisectionMs / directMs).toFixed(0),
  ],
]);
