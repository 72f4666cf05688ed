import { computed, effect, isReactive, reactive, traverse } from '@vue/reactivity';
import { EUR, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { expect, it, vi } from 'vitest';

const dayAfter = (days) => new Date(Date.UTC(2000, 0, 1 + days)).toISOString().slice(0, 10);

const history = (days, factor = '1.17') =>
  RateTable.of(
    Array.from({ length: days }, (_, day) => ({ source: 'EUR', target: 'USD', factor, date: dayAfter(day) })),
  );

it('costs Vue the same work however many records a table holds', () => {
  function workFor(table) {
    const state = reactive({ table });
    const seen = new Map();
    let trackedReads = 0;
    effect(
      () => {
        state.table.rate(EUR, USD);
        state.table.rate(USD, EUR, { on: dayAfter(1) });
        // A deep watcher does this on every change.
        traverse(state, Infinity, seen);
      },
      { onTrack: () => trackedReads++ },
    );
    expect(isReactive(state.table)).toBe(true);
    expect(trackedReads).toBeGreaterThan(0);
    return { trackedReads, objectsVisited: seen.size };
  }
  expect(workFor(history(200_000))).toEqual(workFor(history(2)));
});

it('updates a computed price when the table is replaced', () => {
  const state = reactive({ table: history(1), price: EUR.rounded('100') });
  const dollars = computed(() => state.table.rate(EUR, USD).convert(state.price).round().amount);
  expect(dollars.value).toBe('117.00');
  state.table = state.table.with(history(2, '1.2'));
  expect(dollars.value).toBe('120.00');
});

it('compares tables by their records, whether or not they have been used', () => {
  const used = history(2);
  used.rate(EUR, USD);
  expect(used).toEqual(history(2));
  expect(used).not.toEqual(history(2, '1.2'));
});

it('lets a test spy on a table', () => {
  const table = history(1);
  const rate = vi.spyOn(table, 'rate');
  table.rate(EUR, USD);
  expect(rate).toHaveBeenCalledOnce();
});
