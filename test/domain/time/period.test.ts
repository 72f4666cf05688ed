import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EUR, PreciseEUR, RoundedEUR } from 'mintmark/currencies';
import { Period } from 'mintmark/domain';
import { refusal } from '../../support/refusal.js';

const april = Period.of('2026-04-01', '2026-05-01');
const periodOf = (text) => Period.of(...text.split(' '));

it.each([
  ['2026-04-10 2026-04-20', '10', '2026-04-10 until 2026-04-20', true],
  ['2026-04-30 2026-06-01', '1', '2026-04-30 until 2026-05-01', false],
  ['2026-01-01 2027-01-01', '30', '2026-04-01 until 2026-05-01', false],
  ['2026-04-01 2026-05-01', '30', '2026-04-01 until 2026-05-01', true],
  ['2026-05-01 2026-06-01', '0', undefined, false],
  ['2026-04-10 2026-04-10', '0', undefined, true],
])('of EUR 30 for April, %s costs %s', (text, share, overlap, isContained) => {
  const used = periodOf(text);
  for (const price of [RoundedEUR('30'), PreciseEUR('30'), EUR.exact('30')])
    expect(april.prorate(price, used).amount).toBe(share);
  expect([april.overlap(used)?.toString(), april.contains(used)]).toEqual([overlap, isContained]);
});

it('a period contains its first day, but not the day on which it ends', () => {
  const days = ['2026-03-31', '2026-04-01', '2026-04-30', '2026-05-01'];
  expect(days.map((day) => april.contains(day))).toEqual([false, true, true, false]);
});

it.each([
  ['2024-01-31 2024-03-02', { '2024-01': 1, '2024-02': 29, '2024-03': 1 }],
  ['2025-12-15 2026-02-01', { '2025-12': 17, '2026-01': 31 }],
  ['0099-12-31 0100-01-02', { '0099-12': 1, '0100-01': 1 }],
  ['9999-11-30 9999-12-31', { '9999-11': 1, '9999-12': 30 }],
  ['2026-04-10 2026-04-10', {}],
])('the months of %s are %j', (text, months) => {
  expect(periodOf(text).months()).toEqual(months);
});

it('months are weights for allocate', () => {
  const parts = RoundedEUR('100').allocate(periodOf('2026-01-22 2026-02-21').months());
  expect(parts).toEqual({ '2026-01': RoundedEUR('33.33'), '2026-02': RoundedEUR('66.67') });
});

it('a period is a value', () => {
  const others = [
    periodOf('2026-04-01 2026-05-01'),
    periodOf('2026-04-02 2026-05-01'),
    periodOf('2026-04-01 2026-05-02'),
    april.toJSON(),
    null,
  ];
  expect(others.map((other) => april.equals(other))).toEqual([true, false, false, false, false]);
  expect(JSON.stringify(april)).toBe('{"from":"2026-04-01","until":"2026-05-01"}');
});

it.each([
  ['INVALID_ARGUMENT', 'ends before it starts', () => periodOf('2026-04-02 2026-04-01')],
  ['INVALID_ARGUMENT', '"2026-02-30"', () => periodOf('2026-02-01 2026-02-30')],
  ['INVALID_ARGUMENT', 'start of the period', () => Period.of(new Date(0), '2026-04-01')],
  ['INVALID_ARGUMENT', 'a calendar day', () => april.contains('2026-04-02T10:00:00Z')],
  ['INVALID_ARGUMENT', 'A Period is needed', () => april.prorate(RoundedEUR('1'), april.toJSON())],
  ['KIND_MISMATCH', 'money is needed', () => april.prorate(30, april)],
  [
    'DIVISION_BY_ZERO',
    'has no days',
    () => periodOf('2026-04-01 2026-04-01').prorate(RoundedEUR('1'), april),
  ],
])('bad input is %s: %s', (code, words, action) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(words) });
});

describe('laws', () => {
  const day = (offset) => new Date(Date.UTC(2023, 0, 1 + offset)).toISOString().slice(0, 10);
  const between = (from, until) => Period.of(day(from), day(until));
  const offsets = (count) =>
    fc
      .uniqueArray(fc.nat(900), { minLength: count, maxLength: count })
      .map((list) => list.sort((a, b) => a - b));
  const cents = fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n });

  it('a share is the price times the shared days over all days, so a credit mirrors its charge', () => {
    fc.assert(
      fc.property(cents, offsets(2), offsets(2), (units, [a, b], [c, d]) => {
        const shared = BigInt(Math.max(0, Math.min(b, d) - Math.max(a, c)));
        const share = between(a, b).prorate(EUR.fromMinorUnits(units), between(c, d));
        expect(share.multiply(100 * (b - a)).amount).toBe(String(units * shared));
      }),
    );
  });

  it('the shares and the actual year fractions of adjoining periods add up to the whole', () => {
    fc.assert(
      fc.property(cents, offsets(3), (units, [a, b, c]) => {
        const [whole, first, second] = [between(a, c), between(a, b), between(b, c)];
        const price = EUR.fromMinorUnits(units);
        expect(whole.prorate(price, first).add(whole.prorate(price, second))).toEqual(price.exact());
        for (const name of ['ACT/360', 'ACT/365F', 'ACT/ACT ISDA', '30E/360'])
          expect(first.yearFraction(name).add(second.yearFraction(name))).toEqual(whole.yearFraction(name));
      }),
    );
  });

  it('every day is counted once, in its own month', () => {
    fc.assert(
      fc.property(offsets(2), ([a, b]) => {
        const counts = new Map();
        for (let offset = a; offset < b; offset++) {
          const month = day(offset).slice(0, 7);
          counts.set(month, (counts.get(month) ?? 0) + 1);
        }
        expect(Object.entries(between(a, b).months())).toEqual([...counts]);
      }),
    );
  });
});
