import fc from 'fast-check';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD } from 'mintmark/currencies';
import { allocateCapped } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { natural } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const euros = (amounts) => amounts.map((amount) => (amount === null ? null : RoundedEUR(amount)));
const one = RoundedEUR('1');
const total = (values) => values.reduce((a, b) => a + b, 0n);

describe('allocateCapped', () => {
  it.each([
    ['10', [1, 1], ['2', '20'], '2.00 8.00', '0.00'],
    ['10', [1, 1], ['2', '7'], '2.00 7.00', '1.00'],
    ['10', [1, 1, 1], ['1', '4', null], '1.00 4.00 5.00', '0.00'],
    ['10', ['0.5', '1/4', '0.25'], ['0', null, null], '0.00 5.00 5.00', '0.00'],
    ['10', [1, 0], ['2', '20'], '2.00 0.00', '8.00'],
    ['10', [0, 0], ['2', '20'], '0.00 0.00', '10.00'],
    ['10', [], [], '', '10.00'],
    ['0', [1, 1], ['2', '0'], '0.00 0.00', '0.00'],
    ['-10', [1, 1], ['2', '7'], '-2.00 -7.00', '-1.00'],
    ['-10', [1, 1], ['-2', '-7'], '-2.00 -7.00', '-1.00'],
    ['0.02', [1, 1, 1], ['0', '1', '1'], '0.00 0.01 0.01', '0.00'],
  ])('divides EUR %s by %j with caps %j into %s, and leaves %s', (amount, weights, caps, parts, leftover) => {
    const result = allocateCapped(RoundedEUR(amount), weights, euros(caps));
    expect([result.parts.map((part) => part.amount).join(' '), result.leftover.amount]).toEqual([
      parts,
      leftover,
    ]);
  });

  it('matches the caps of a record by key, and takes amounts as weights', () => {
    const weights = { book: RoundedUSD('30'), pen: RoundedUSD('10') };
    const { parts } = allocateCapped(RoundedEUR('8'), weights, { pen: null, book: RoundedEUR('5') });
    expect(parts).toEqual({ book: RoundedEUR('5'), pen: RoundedEUR('3') });
  });

  it('keeps precise money precise', () => {
    expect(allocateCapped(PreciseEUR('1'), [1, 1], [PreciseEUR('0.001'), null])).toEqual({
      parts: [PreciseEUR('0.001'), PreciseEUR('0.999')],
      leftover: PreciseEUR('0'),
    });
  });

  it.each([
    ['INVALID_ARGUMENT', 'one for each weight', [one, [1, 1], [one]]],
    ['INVALID_ARGUMENT', 'an array', [one, [1], { 0: one }]],
    ['INVALID_ARGUMENT', 'plain object', [one, { a: 1 }, [one]]],
    ['INVALID_ARGUMENT', 'weights', [one, null, [one]]],
    ['INVALID_ARGUMENT', '"b" has no cap', [one, { a: 1, b: 1 }, { a: one, c: one }]],
    ['INVALID_ARGUMENT', 'weight must be zero or more', [one, [-1], [one]]],
    ['INVALID_ARGUMENT', 'EUR -1.00', [one, [1], [one.negate()]]],
    ['INVALID_ARGUMENT', 'another cap is positive', [one.negate(), [1, 1], [one, one.negate()]]],
    ['CURRENCY_MISMATCH', 'USD 1.00', [one, [1], [RoundedUSD('1')]]],
    ['KIND_MISMATCH', 'precise', [one, [1], [PreciseEUR('1')]]],
    ['KIND_MISMATCH', 'undefined', [one, [1], [undefined]]],
    ['KIND_MISMATCH', 'exact', [one.exact(), [1], [one]]],
  ])('throws %s and says %s', (code, words, args) => {
    expect(refusal(() => allocateCapped(...args))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});

describe('the laws of capped allocation', () => {
  const casesOf = (size, amount) =>
    fc.tuple(
      amount,
      fc.array(fc.record({ weight: size, cap: fc.option(size) }), {
        minLength: 1,
        maxLength: 25,
        size: 'max',
      }),
    );
  const cases = fc.oneof(casesOf(natural, natural), casesOf(fc.bigInt(0n, 12n), fc.bigInt(0n, 120n)));
  const holds = (law) => fc.assert(fc.property(cases, ([amount, items]) => law(amount, items)));

  function run(amount, items) {
    const { parts, leftover } = allocateCapped(
      EUR.fromMinorUnits(amount),
      items.map(({ weight }) => weight),
      items.map(({ cap }) => (cap === null ? null : EUR.fromMinorUnits(cap))),
    );
    return { parts: parts.map((part) => part.minorUnits), leftover: leftover.minorUnits };
  }

  it('the parts and the leftover add up to the amount', () => {
    holds((amount, items) => {
      const { parts, leftover } = run(amount, items);
      expect(total(parts) + leftover).toBe(amount);
    });
  });

  it('no part passes its cap, and something is left over only when every part is full', () => {
    holds((amount, items) => {
      const { parts, leftover } = run(amount, items);
      const limits = items.map(({ weight, cap }) => (weight === 0n ? 0n : (cap ?? amount + 1n)));
      expect(parts.filter((part, index) => part < 0n || part > limits[index])).toEqual([]);
      if (leftover !== 0n) expect(parts).toEqual(limits);
    });
  });

  it('a negative amount mirrors the positive one', () => {
    holds((amount, items) => {
      const { parts, leftover } = run(amount, items);
      expect(run(-amount, items)).toEqual({ parts: parts.map((part) => -part), leftover: -leftover });
    });
  });

  it('the parts are those of allocate wherever those fit the caps', () => {
    holds((amount, items) => {
      fc.pre(items.some(({ weight }) => weight > 0n));
      const plain = EUR.fromMinorUnits(amount)
        .allocate(items.map(({ weight }) => weight))
        .map((part) => part.minorUnits);
      const roomy = items.map(({ weight, cap }, index) => ({
        weight,
        cap: cap === null ? null : plain[index] + (cap % 2n),
      }));
      expect(run(amount, roomy)).toEqual({ parts: plain, leftover: 0n });
    });
  });

  it('what full parts cannot take goes to the others by their weights', () => {
    holds((amount, items) => {
      // This fills one part at a time, which is slow and plainly right.
      let open = items.filter(({ weight }) => weight > 0n);
      fc.pre(open.length > 0);
      const plain = run(
        amount,
        items.map(({ weight }) => ({ weight, cap: null })),
      ).parts;
      fc.pre(items.some(({ cap }, index) => cap !== null && plain[index] > cap));
      let rest = amount;
      const openWeight = () => total(open.map(({ weight }) => weight));
      const isFull = ({ weight, cap }) => cap !== null && rest * weight >= cap * openWeight();
      for (let full; (full = open.find(isFull)); rest -= full.cap)
        open = open.filter((item) => item !== full);

      const { parts } = run(amount, items);
      items.forEach((item, index) => {
        if (!open.includes(item)) return expect(parts[index]).toBe(item.weight === 0n ? 0n : item.cap);
        const error = parts[index] * openWeight() - rest * item.weight;
        expect(error < 0n ? -error : error).toBeLessThan(openWeight());
      });
    });
  });

  it('partial refunds over what is left return each payment exactly', () => {
    const payments = fc.array(fc.bigInt(1n, 2000n), { minLength: 1 });
    fc.assert(
      fc.property(payments, fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 1 }), (paid, sizes) => {
        let left = paid.map((units) => EUR.fromMinorUnits(units));
        for (const refund of EUR.fromMinorUnits(total(paid)).allocate(sizes)) {
          const { parts } = allocateCapped(refund, left, left);
          expect(parts).toEqual(refund.allocate(left));
          left = left.map((each, index) => each.subtract(parts[index]));
        }
        expect(left.map((each) => each.minorUnits)).toEqual(paid.map(() => 0n));
      }),
    );
  });
});
