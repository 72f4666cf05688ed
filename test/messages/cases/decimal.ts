import { Ratio } from 'mintmark';
import { RoundedEUR } from 'mintmark/currencies';
import { compound, FixedDecimal, linearRegression, toDecimal } from 'mintmark/decimal';

export const folders = ['decimal'];

const strict = (step) => FixedDecimal.of('1.25', { step, policy: 'thisOrNothing' });

export const actions = [
  () => compound(RoundedEUR('1000').exact(), '0.05', 10),
  () => compound(1000, '0.05', 10),
  () => compound(RoundedEUR('1000'), -5, 10),
  () => compound(RoundedEUR('1000'), 5, 10_950),
  () => FixedDecimal.of('1.27', { scale: 2, step: '0.05' }),
  () => FixedDecimal.of('1.27', { scale: 0.01 }),
  () => FixedDecimal.of('1.27', { step: '1/3' }),
  () => FixedDecimal.of('1.27', { policy: 'first' }),
  () => FixedDecimal.of('1.5').pow(100_000),
  () => strict('0.01').add(strict('0.05')),
  () => linearRegression([{ x: 1, y: 2 }]),
  () => linearRegression([[1, 2]]),
  () =>
    linearRegression(
      [3, 7, 11].map((base, x) => [x, Ratio.of(1, base).pow(9000)]).concat([[4, Ratio.of(1, 13).pow(8000)]]),
    ),
  () => toDecimal(Ratio.of(1, 3)),
];
