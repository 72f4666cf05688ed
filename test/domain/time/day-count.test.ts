import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Period } from 'mintmark/domain';
import { refusal } from '../../support/refusal.js';

describe("ISDA's published examples", () => {
  // The periods of ISDA's paper "The Actual/Actual Day Count Fraction" (1999), with the results that
  // QuantLib's test suite records for them.
  it.each([
    ['2003-11-01', '2004-05-01', '0.497724380567'],
    ['1999-02-01', '1999-07-01', '0.410958904110'],
    ['1999-07-01', '2000-07-01', '1.001377348600'],
    ['2002-08-15', '2003-07-15', '0.915068493151'],
    ['2003-07-15', '2004-01-15', '0.504004790778'],
    ['1999-07-30', '2000-01-30', '0.503892506924'],
    ['2000-01-30', '2000-06-30', '0.415300546448'],
  ])('ACT/ACT ISDA from %s until %s is %s', (from, until, years) => {
    expect(Number(Period.of(from, until).yearFraction('ACT/ACT ISDA').toFixed(15, 'halfEven'))).toBeCloseTo(
      Number(years),
      10,
    );
  });

  // ISDA's examples at https://www.isda.org/2008/12/22/30-360-day-count-conventions/, as QuantLib's test suite
  // records them.
  it.each([
    ['2006-08-20', '2007-02-20', 180, 180],
    ['2007-08-20', '2008-02-20', 180, 180],
    ['2008-02-20', '2008-08-20', 180, 180],
    ['2006-08-31', '2007-02-28', 178, 178],
    ['2007-02-28', '2007-08-31', 183, 182],
    ['2007-08-31', '2008-02-29', 179, 179],
    ['2008-02-29', '2008-08-31', 182, 181],
    ['2008-08-31', '2009-02-28', 178, 178],
    ['2009-02-28', '2009-08-31', 183, 182],
    ['2006-01-31', '2006-02-28', 28, 28],
    ['2006-01-30', '2006-02-28', 28, 28],
    ['2006-02-28', '2006-03-03', 5, 5],
    ['2006-02-14', '2006-02-28', 14, 14],
    ['2006-09-30', '2006-10-31', 30, 30],
    ['2006-10-31', '2006-11-28', 28, 28],
    ['2007-08-31', '2008-02-28', 178, 178],
    ['2008-02-28', '2008-08-28', 180, 180],
    ['2008-02-28', '2008-08-30', 182, 182],
    ['2008-02-28', '2008-08-31', 183, 182],
    ['2007-02-26', '2008-02-28', 362, 362],
    ['2007-02-26', '2008-02-29', 363, 363],
    ['2008-02-29', '2009-02-28', 359, 359],
    ['2008-02-28', '2008-03-30', 32, 32],
    ['2008-02-28', '2008-03-31', 33, 32],
  ])('%s until %s has %i days under 30/360 and %i under 30E/360', (from, until, bond, eurobond) => {
    const days = (convention) => Period.of(from, until).yearFraction(convention).multiply(360).toString();
    expect([days('30/360'), days('30E/360')]).toEqual([String(bond), String(eurobond)]);
  });
});

// The file was written by quantlib-year-fractions.py with QuantLib 1.29.
it('all five conventions agree with QuantLib at the ends of months, years and centuries', () => {
  const [[, , ...conventions], ...rows] = readFileSync(
    new URL('quantlib-year-fractions.csv', import.meta.url),
    'utf8',
  )
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const ours = rows.map(([from, until]) => [
    from,
    until,
    ...conventions.map((name) => Period.of(from, until).yearFraction(name).toFixed(12, 'halfEven')),
  ]);
  expect([conventions.length, rows.length]).toEqual([5, 105]);
  expect(ours).toEqual(rows);
});

it.each(['ACT/365', 'act/360', 'toString', undefined])(
  'the convention %s is refused with the known names',
  (name) => {
    expect(refusal(() => Period.of('2026-01-01', '2026-02-01').yearFraction(name)).message).toContain(
      'one of "ACT/360", "ACT/365F", "ACT/ACT ISDA", "30/360", "30/360 US", "30E/360"',
    );
  },
);
