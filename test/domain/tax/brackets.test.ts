import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Percent, Ratio } from 'mintmark';
import { EUR, GBP } from 'mintmark/currencies';
import { Brackets } from 'mintmark/domain';
import { bracketsSchema } from 'mintmark/schema';
import { toZod } from 'mintmark/zod';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { refusal } from '../../support/refusal.js';

const bracket = (upTo, rate) => ({ upTo: upTo && GBP.rounded(upTo), rate: Percent.of(rate) });
const tax = Brackets.of([bracket(12_570, 0), bracket(50_270, 20), bracket(null, 40)]);

it.each([
  ['-100', '0'],
  ['12570', '0'],
  ['12570.01', '0.002'],
  ['50270', '7540'],
  ['60000', '11432'],
])('charges an income of %s with %s', (income, due) => {
  expect(tax.on(GBP.rounded(income)).amount).toBe(due);
});

it('each penny is charged at the rate of its own bracket, whatever came before', () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.nat(100)), { maxLength: 5 });
  const pence = fc.integer({ min: -40, max: 160 });
  fc.assert(
    fc.property(steps, fc.nat(100), pence, pence, (widths, top, before, added) => {
      const rateOfPenny = widths.flatMap(([width, rate]) => Array(width).fill(rate));
      const charge = (units) =>
        Array.from({ length: Math.max(units, 0) }, (_, at) => rateOfPenny[at] ?? top).reduce(
          (a, b) => a + b,
          0,
        );
      let end = 0;
      const brackets = Brackets.of([
        ...widths.map(([width, rate]) => bracket((end += width) / 100, rate)),
        bracket(null, top),
      ]);
      const result = brackets.on(GBP.fromMinorUnits(added).exact(), { after: GBP.fromMinorUnits(before) });
      expect(result).toEqual(GBP.exact(Ratio.of(charge(before + added) - charge(before), 10_000)));
    }),
  );
});

it('writes and reads its golden sample, in Zod too', () => {
  const golden = JSON.parse(readFileSync('test/golden/brackets-1.json', 'utf8'));
  const sample = Brackets.of([bracket(12_570, 0), bracket(50_270, 20), bracket(null, '100/3')]);
  const schema = bracketsSchema(GBP);
  expect(schema.parse(golden)).toEqual(sample);
  expect(z.encode(toZod(schema), sample)).toEqual(golden);
  expect(
    [schema.parse(golden), tax, Brackets.of([bracket(null, 0)]), golden].map((other) => sample.equals(other)),
  ).toEqual([true, false, false, false]);
  expect(String(tax)).toBe('0% up to GBP 12570.00, 20% up to GBP 50270.00, 40%');
  expect(schema['~standard'].validate({ brackets: [{ rate: '20' }] }).issues[0].path).toEqual([
    'brackets',
    '0',
    'rate',
  ]);
});

it.each([
  [() => Brackets.of([]), 'INVALID_ARGUMENT'],
  [() => Brackets.of([bracket(10, 5)]), 'INVALID_ARGUMENT'],
  [() => Brackets.of([bracket(null, 5), bracket(null, 5)]), 'INVALID_ARGUMENT'],
  [() => Brackets.of([bracket(10, 5), bracket(10, 6), bracket(null, 7)]), 'INVALID_ARGUMENT'],
  [() => Brackets.of([bracket(-1, 5), bracket(null, 7)]), 'INVALID_ARGUMENT'],
  [() => Brackets.of([{ upTo: 10, rate: Percent.of(0) }, bracket(null, 7)]), 'KIND_MISMATCH'],
  [
    () => Brackets.of([bracket(1, 5), { upTo: EUR.rounded(2), rate: Percent.of(0) }, bracket(null, 7)]),
    'CURRENCY_MISMATCH',
  ],
  [() => Brackets.of([{ percent: 5 }]), 'INVALID_ARGUMENT'],
  [() => tax.on(EUR.rounded(1)), 'CURRENCY_MISMATCH'],
  [() => tax.on(GBP.rounded(1), { after: EUR.zero }), 'CURRENCY_MISMATCH'],
  [() => tax.on(GBP.rounded(1), { before: GBP.zero }), 'INVALID_ARGUMENT'],
  [() => bracketsSchema(EUR).parse(tax), 'CURRENCY_MISMATCH'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
