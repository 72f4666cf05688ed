import { Ratio, RoundedMoney } from 'mintmark';
import { RoundedEUR } from 'mintmark/currencies';
import { expect, it } from 'vitest';
import { MARK } from '../../../src/core/marks/mark.js';
import { Value } from '../../../src/core/number/value.js';

it('takes a value from another copy of the package for an instance, by its mark', () => {
  const foreign = { [MARK]: 'ratio' };
  expect([foreign instanceof Ratio, foreign instanceof RoundedMoney]).toEqual([true, false]);
});

it('follows the prototype chain for a base class, which has no mark', () => {
  const values = [Ratio.of(1), RoundedEUR(1), {}, null];
  expect(values.map((value) => value instanceof Value)).toEqual([true, true, false, false]);
});
