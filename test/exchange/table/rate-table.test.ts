import { describe, expect, it } from 'vitest';
import { currencies, EUR, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { LOOKUP_RULES, records } from '../lookup-rules.js';
import { refusal } from '../../support/refusal.js';

describe('a look-up', () => {
  it.each(LOOKUP_RULES)('$rule', ({ given, ask, answer }) => {
    const [source, target, on] = ask.split(' ');
    const look = () =>
      RateTable.of(records(...given)).rate(currencies.get(source), currencies.get(target), { on });
    expect(answer === 'RATE_NOT_FOUND' ? refusal(look).code : look().toString()).toBe(answer);
  });
});

it('takes its own maxAgeDays, and passes it on', () => {
  const table = RateTable.of([], { maxAgeDays: 0 }).with(records('EUR USD 2 2026-04-10'));
  expect(refusal(() => table.rate(EUR, USD, { on: '2026-04-11' }))).toMatchObject({
    message:
      'No EUR to USD rate was found for 2026-04-11. The table has none on that day or in the 0 days before it.',
    details: { source: 'EUR', target: 'USD', on: '2026-04-11' },
  });
  expect(RateTable.of(table, { maxAgeDays: Infinity }).rate(EUR, USD, { on: '2999-01-01' }).date).toBe(
    '2026-04-10',
  );
});

it('is immutable, and iterates in order', () => {
  const given = records('EUR USD 2 2026-04-10', 'eur gbp 3 2026-04-09');
  const table = RateTable.of(given);
  const next = table.with(records('EUR USD 5 2026-04-10', 'EUR DKK 7'));
  given[0].factor = [...table][1].factor = '9';
  expect([...table]).toEqual(records('EUR GBP 3 2026-04-09', 'EUR USD 2 2026-04-10'));
  expect([...next]).toEqual(records('EUR DKK 7', 'EUR GBP 3 2026-04-09', 'EUR USD 5 2026-04-10'));
});

it.each([
  [() => RateTable.of(records('EUR USD 0')), 'INVALID_RATE'],
  [() => RateTable.of(records('EUR USD 1 13.04.2026')), 'INVALID_RATE'],
  [() => RateTable.of([{ source: 'EUR', target: 'USD', factor: 1.1 }]), 'INVALID_RATE'],
  [() => RateTable.of([null]), 'INVALID_RATE'],
  [() => RateTable.of('EUR'), 'INVALID_ARGUMENT'],
  [() => RateTable.of([], { maxAgeDays: -1 }), 'INVALID_ARGUMENT'],
  [() => RateTable.of([]).rate(EUR, USD, '2026-04-13'), 'INVALID_ARGUMENT'],
  [() => RateTable.of([]).rate(EUR, USD, { on: new Date() }), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
