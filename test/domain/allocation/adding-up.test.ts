import fc from 'fast-check';
import { ConversionRate, Percent, Ratio } from 'mintmark';
import { EUR, JPY, USD } from 'mintmark/currencies';
import { allocateSigned, allocateTable, roundTogether, waterfall } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { mode, natural, positive, whole } from '../../support/arbitraries.js';
import { roundedQuotient } from '../../support/bigint-rounding.js';
import { refusal } from '../../support/refusal.js';

const cents = EUR.fromMinorUnits;
const euros = (...amounts) => amounts.map(EUR.rounded);
const unitsOf = (amounts) => amounts.map(({ minorUnits }) => minorUnits);
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const negated = (values) => values.map((value) => -value);
const small = fc.bigInt(-30n, 30n);
const signed = fc.oneof(small, whole);

/** Expects `top ÷ bottom` rounded up or down, which for a whole quotient is the quotient itself. */
function expectNeighbour(part, top, bottom) {
  const [dividend, divisor] = bottom < 0n ? [-top, -bottom] : [top, bottom];
  expect(['floor', 'ceil'].map((side) => roundedQuotient(dividend, divisor, side))).toContain(part);
}

describe('roundTogether', () => {
  it('settles a tie in amounts that cancel out alike for an entry and its reversal', () => {
    const rounded = (...amounts) => unitsOf(roundTogether(amounts.map(EUR.exact)));
    expect(rounded('0', '0.005', '-0.005')).toEqual([0n, 1n, -1n]);
    expect(rounded('0', '-0.005', '0.005')).toEqual([0n, -1n, 1n]);
  });

  // Each amount is a fraction of a cent.
  const fractions = fc.array(fc.tuple(signed, fc.oneof(fc.bigInt(1n, 8n), positive)), { maxLength: 12 });
  const together = (list, options) =>
    unitsOf(
      roundTogether(
        list.map(([top, bottom]) => EUR.exact(Ratio.of(top, bottom * 100n))),
        options,
      ),
    );
  const totalOf = (list) => list.reduce(([a, b], [c, d]) => [a * d + c * b, b * d], [0n, 1n]);

  it('parts are their amounts rounded up or down, and add up to the rounded total', () => {
    fc.assert(
      fc.property(fractions, mode, (list, mode) => {
        const parts = together(list, { mode });
        expect(sum(parts)).toBe(roundedQuotient(...totalOf(list), mode));
        list.forEach((fraction, index) => expectNeighbour(parts[index], ...fraction));
      }),
    );
  });

  it('negating the amounts negates the parts', () => {
    fc.assert(
      fc.property(fractions, (list) => {
        expect(together(list.map(([top, bottom]) => [-top, bottom]))).toEqual(negated(together(list)));
      }),
    );
  });

  it('amounts that add up when each is rounded to the nearest cent are rounded so', () => {
    const withoutTies = fc.array(fc.tuple(signed, fc.constantFrom(3n, 7n, 101n)), { maxLength: 6 });
    fc.assert(
      fc.property(withoutTies, (list) => {
        const nearest = list.map((fraction) => roundedQuotient(...fraction, 'halfExpand'));
        fc.pre(sum(nearest) === roundedQuotient(...totalOf(list), 'halfExpand'));
        expect(together(list)).toEqual(nearest);
      }),
    );
  });

  it('keeps a converted journal entry in balance, in the shape of the entry', () => {
    const rate = ConversionRate.of(EUR, JPY, '183.5');
    const [pay, tax, bank] = euros('0.03', '-0.01', '-0.02').map((line) => rate.convert(line));
    expect(roundTogether({ pay, tax, bank })).toEqual({
      pay: JPY.rounded(6),
      tax: JPY.rounded(-2),
      bank: JPY.rounded(-4),
    });
    expect([roundTogether([]), roundTogether({})]).toEqual([[], {}]);
  });
});

describe('allocateSigned', () => {
  it('parts are their shares rounded up or down, add up to the whole, and mirror it', () => {
    fc.assert(
      fc.property(signed, fc.array(signed, { minLength: 1, maxLength: 12 }), (amount, weights) => {
        fc.pre(sum(weights) !== 0n);
        const parts = unitsOf(allocateSigned(cents(amount), weights));
        expect(sum(parts)).toBe(amount);
        weights.forEach((weight, index) => expectNeighbour(parts[index], amount * weight, sum(weights)));
        expect(unitsOf(allocateSigned(cents(-amount), weights))).toEqual(negated(parts));
        expect(unitsOf(allocateSigned(cents(amount), negated(weights).map(cents)))).toEqual(parts);
      }),
    );
  });

  it('agrees with allocate where no weight is negative', () => {
    fc.assert(
      fc.property(signed, positive, fc.array(natural, { maxLength: 8 }), (amount, first, others) => {
        expect(allocateSigned(cents(amount), [first, ...others])).toEqual(
          cents(amount).allocate([first, ...others]),
        );
      }),
    );
  });

  it.each([
    [USD.rounded(100), [2, -1], 'USD 200.00,USD -100.00'],
    [EUR.rounded(100), [3000, -500, 1500], 'EUR 75.00,EUR -12.50,EUR 37.50'],
    [EUR.precise(1), [Percent.of(40), '-1/10'], 'EUR 1.33333333,EUR -0.33333333'],
  ])('allocates %s by %s', (amount, weights, parts) => {
    expect(String(allocateSigned(amount, weights))).toBe(parts);
  });
});

describe('allocateTable', () => {
  const totals = (values) => fc.array(values, { minLength: 1, maxLength: 9 });
  const tableOf = (rows, columns) => allocateTable(rows.map(cents), columns.map(cents)).map(unitsOf);

  function expectLaws(rows, columns) {
    const table = tableOf(rows, columns);
    expect(table.map(sum)).toEqual(rows);
    expect(columns.map((_, j) => sum(table.map((cells) => cells[j])))).toEqual(columns);
    table.forEach((cells, i) =>
      cells.forEach((cell, j) => expectNeighbour(cell, rows[i] * columns[j], sum(rows))),
    );
    expect(tableOf(negated(rows), negated(columns))).toEqual(table.map(negated));
  }

  it.each([
    ['tiny', fc.bigInt(0n, 3n)],
    ['signed', signed],
  ])(
    'cells are their shares rounded up or down, add up both ways, and mirror, for %s totals',
    (_, values) => {
      fc.assert(
        fc.property(totals(values), totals(values), (rows, others) => {
          fc.pre(sum(rows) !== 0n);
          expectLaws(rows, [...others, sum(rows) - sum(others)]);
        }),
      );
    },
  );

  it('finds cells to round up where all remainders are equal', () => {
    expectLaws(Array(40).fill(21n), Array(30).fill(28n));
  });

  it('returns records for records, and zeros for zeros', () => {
    const [one, two] = euros(1, 2);
    expect(
      JSON.stringify(
        allocateTable({ a: one, b: two }, { x: two, y: one }),
        (_, value) => value.amount ?? value,
      ),
    ).toBe('{"a":{"x":"0.67","y":"0.33"},"b":{"x":"1.33","y":"0.67"}}');
    expect(tableOf([0n, 0n], [0n])).toEqual([[0n], [0n]]);
  });
});

describe('waterfall', () => {
  it('pays each claim in full before the next gets anything, and mirrors a negative amount', () => {
    fc.assert(
      fc.property(natural, fc.array(natural), (amount, claims) => {
        const paidUpTo = (count) => [amount, sum(claims.slice(0, count))].reduce((a, b) => (a < b ? a : b));
        const expected = [
          ...claims.map((_, index) => paidUpTo(index + 1) - paidUpTo(index)),
          amount - paidUpTo(claims.length),
        ];
        const run = (units) => {
          const { parts, leftover } = waterfall(cents(units), claims.map(cents));
          return unitsOf([...parts, leftover]);
        };
        expect([run(amount), run(-amount)]).toEqual([expected, negated(expected)]);
      }),
    );
  });

  it('takes keys with digits wherever the order is kept', () => {
    expect(unitsOf(Object.values(waterfall(cents(5), { '09': cents(4), '01': cents(4) }).parts))).toEqual([
      4n,
      1n,
    ]);
    expect(waterfall(cents(5), { 2025: cents(4) }).leftover).toEqual(cents(1));
  });

  it('takes a record, and exact money', () => {
    expect(waterfall(EUR.exact(1), { fee: EUR.exact('1/3') })).toEqual({
      parts: { fee: EUR.exact('1/3') },
      leftover: EUR.exact('2/3'),
    });
  });
});

it.each([
  [() => roundTogether([EUR.exact(1), USD.exact(1)]), 'CURRENCY_MISMATCH'],
  [() => roundTogether([EUR.exact(1), EUR.precise(1)]), 'KIND_MISMATCH'],
  [() => roundTogether([EUR.exact(1)], 'ceil'), 'INVALID_ARGUMENT'],
  [() => roundTogether([EUR.exact(1)], { mode: 'up' }), 'INVALID_ARGUMENT'],
  [() => roundTogether(new Set([EUR.exact(1)])), 'INVALID_ARGUMENT'],
  [() => allocateSigned(cents(1), [1, -1]), 'INVALID_ARGUMENT'],
  [() => allocateSigned(cents(1), []), 'INVALID_ARGUMENT'],
  [() => allocateSigned(EUR.exact(1), [1]), 'KIND_MISMATCH'],
  [() => allocateTable(euros(1, 2), euros(4)), 'INVALID_ARGUMENT'],
  [() => allocateTable(euros(1, -1), euros(0)), 'INVALID_ARGUMENT'],
  [() => allocateTable([], euros(0)), 'INVALID_ARGUMENT'],
  [() => allocateTable(euros(1), [USD.rounded(1)]), 'CURRENCY_MISMATCH'],
  [() => allocateTable(Array(317).fill(cents(1)), Array(317).fill(cents(1))), 'LIMIT_EXCEEDED'],
  [() => waterfall(cents(5), euros(-1)), 'INVALID_ARGUMENT'],
  [() => waterfall(cents(5), { 907: cents(4), 112: cents(4) }), 'INVALID_ARGUMENT'],
  [() => waterfall(cents(5), { fees: cents(4), 2025: cents(4) }), 'INVALID_ARGUMENT'],
  [() => waterfall(cents(5), [USD.rounded(1)]), 'CURRENCY_MISMATCH'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
