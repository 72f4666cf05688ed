import { expect, it } from 'vitest';
import { addDays, checkDay, dayAt, dayNumber } from '../../../src/core/conversion/day.js';
import { checkExchange } from '../../../src/core/conversion/foreign-exchange.js';
import { refusal } from '../../support/refusal.js';

it('counts days in UTC', () => {
  expect([
    dayNumber('1970-01-11'),
    dayAt(86_399_999),
    addDays('2024-02-28', 2),
    addDays('2026-01-01', -1),
  ]).toEqual([10, '1970-01-01', '2024-03-01', '2025-12-31']);
});

it('takes only a calendar day as a day', () => {
  expect(checkDay('2026-04-13', 'day')).toBeUndefined();
  expect(refusal(() => checkDay(['2026-04-13'], 'day'))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    details: { argument: 'day', value: 'an array' },
  });
});

it.each([' 2026-04-13', '2026-04-13 ', '02026-04-01', '2026-04-013'])(
  'refuses the day %j, which has extra characters',
  (day) => {
    expect(refusal(() => checkDay(day, 'day')).code).toBe('INVALID_ARGUMENT');
  },
);

it('takes anything with getRate as an exchange', () => {
  expect(checkExchange({ getRate() {} })).toBeUndefined();
  expect(refusal(() => checkExchange(null))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    details: { argument: 'exchange', value: 'null' },
  });
});
