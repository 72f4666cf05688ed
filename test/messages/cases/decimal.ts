import { Percent, Ratio } from 'mintmark';
import { RoundedEUR, USD } from 'mintmark/currencies';
import {
  annuityPayment,
  compound,
  FixedDecimal,
  fromDinero,
  linearRegression,
  presentValue,
  rateOfReturn,
  toDecimal,
  toDineroSnapshot,
  toScaled,
} from 'mintmark/decimal';

export const folders = ['decimal'];

const flows = (...amounts) => amounts.map((amount, at) => ({ amount: RoundedEUR(amount), at }));
const loan = { principal: RoundedEUR(1000), rate: '0.01', periods: 12 };
const strict = (step) => FixedDecimal.of('1.25', { step, policy: 'thisOrNothing', mode: 'ceil' });

export const actions = [
  () => toScaled(RoundedEUR('1.25'), 1),
  () => toScaled(RoundedEUR('1.25'), -1),
  () => fromDinero({ amount: 199, currency: 'EUR' }, RoundedEUR(0).currency),
  () => toDineroSnapshot(RoundedEUR(1).exact().divide(3)),
  () => toDineroSnapshot(RoundedEUR('1e20')),
  () => compound(1000, Percent.of(5), 10),
  () => compound(RoundedEUR('1000'), Percent.fromFraction(-5), 10),
  () => compound(RoundedEUR('1000'), Percent.of(500), 10_950),
  () => FixedDecimal.of('1.27', { scale: 2, step: '0.05' }),
  () => FixedDecimal.of('1.27', { scale: 0.01 }),
  () => FixedDecimal.of('1.27', { scale: 1 }),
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

  () => annuityPayment({ ...loan, periods: 0 }),
  () => annuityPayment({ ...loan, rate: Percent.fromFraction(-5) }),
  () => annuityPayment({ ...loan, inAdvance: 1 }),
  () => annuityPayment({ ...loan, balloon: USD.zero }),
  () => presentValue([], Percent.of(0)),
  () => presentValue([...flows(1), { amount: USD.zero, at: 1 }], Percent.of(0)),
  () => presentValue([{ amount: RoundedEUR(1), at: 1e6 }], Percent.of(-50)),
  () => presentValue([{ amount: RoundedEUR(1), at: 1e12 }], Percent.of(0)),
  () => rateOfReturn(flows(1, 2), { decimals: 2 }),
  () => rateOfReturn(flows(-100, 230, -132), { decimals: 2 }),
  () => rateOfReturn(flows(-100, 230, -132), { decimals: 2, between: [Percent.of(0), Percent.of(100)] }),
  () => rateOfReturn(flows(-100, 230, -132), { decimals: 2, between: [Percent.of(50), Percent.of(100)] }),
  () => rateOfReturn(flows(-100, 200, -100), { decimals: 2 }),
  () => rateOfReturn(flows(-1, 2), { decimals: 2, between: [Percent.of(100)] }),
  () => rateOfReturn(flows(-1, 2), { decimals: 99 }),

  () => rateOfReturn(flows(-100, 200, -101), { decimals: 2 }),
];
