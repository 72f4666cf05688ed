import { inspect } from 'node:util';
import { columnsFor, sqlRateStore } from 'mintmark/sql';
import { describe, expect, it } from 'vitest';
import { attempt, isMoneyError, MoneyError } from 'mintmark';
import { EUR, RoundedEUR } from 'mintmark/currencies';
import { show } from '../../../src/core/errors/show.js';
import { refusal } from '../../support/refusal.js';

describe('MoneyError', () => {
  it('is an Error with a code, details and a cause', () => {
    const cause = new Error('down');
    const error = new MoneyError('INEXACT', 'Too fine.', { value: '1.999' }, { cause });
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: 'MoneyError', code: 'INEXACT', details: { value: '1.999' }, cause });
  });

  it('is told from other errors, and from its subclasses', () => {
    class PricingError extends MoneyError {}
    const plain = refusal(() => EUR.rounded('x'));
    expect([plain, new Error('x'), null, { code: 'INEXACT' }].map(isMoneyError)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect([plain instanceof MoneyError, plain instanceof PricingError]).toEqual([true, false]);
    expect(new PricingError('INEXACT', '', { value: '' }) instanceof PricingError).toBe(true);
  });
});

describe('attempt', () => {
  it('gives the value or the MoneyError', () => {
    expect(attempt(() => null)).toEqual({ ok: true, value: null });
    expect(attempt(() => EUR.rounded('1.999'))).toMatchObject({ ok: false, error: { code: 'INEXACT' } });
  });

  it('waits for a promise', async () => {
    expect(await attempt(async () => 1)).toEqual({ ok: true, value: 1 });
    expect(await attempt(async () => EUR.rounded('x'))).toMatchObject({ error: { code: 'INVALID_AMOUNT' } });
  });

  it('lets other errors through', async () => {
    expect(() => attempt(() => JSON.parse('{'))).toThrow(SyntaxError);
    await expect(attempt(async () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  });
});

it.each([
  ['a\nb', '"a\\nb"'],
  ['9'.repeat(99), `"${'9'.repeat(60)}…"`],
  ['sqlite3', '"sqlite3"'],
  ['half even', '"half even"'],
  ['1.234,50 EUR', '"1.234,50 EUR"'],
  ['2026-04-13T10:00:00Z', '"2026-04-13T10:00:00Z"'],
  ['postgres://app:secret@db/shop', '[hidden text]'],
  ['host=db password=secret', '[hidden text]'],
  ['app:secret', '[hidden text]'],
  ['sa:12345678@10.0.0.1', '[hidden text]'],
  ['pwd=123456', '[hidden text]'],
  ['sk_test_51Hx8ab', '[hidden text]'],
  ['0f3a9c1be7d24f6a8b5c0e1d2f3a4b5c', '[hidden text]'],
  ['x'.repeat(21), '[hidden text]'],
  [Object.create(null), 'an object'],
  [[1], 'an array'],
  [new Date(0), 'a Date'],
  [Symbol('s'), 'Symbol(s)'],
  [RoundedEUR('1.99'), 'EUR 1.99'],
])('shows any value in a message (%#)', (value, text) => {
  expect(show(value)).toBe(text);
});

it.each([
  ['sqlRateStore', (url) => sqlRateStore(url)],
  ['its query', (url) => sqlRateStore({ dialect: 'postgres', query: url })],
  ['its dialect', (url) => sqlRateStore({ dialect: url, query: () => [] })],
  ['its table', (url) => sqlRateStore({ dialect: 'postgres', query: () => [], table: url })],
  ['a key that it does not know', (url) => sqlRateStore({ url })],
  ['columnsFor', (url) => columnsFor(url)],
])('does not repeat a password that is given to %s', (_, call) => {
  for (const url of ['postgres://app:hunter@db/shop', 'Server=db;Password=hunter'])
    expect(inspect(refusal(() => call(url)))).not.toContain('hunter');
});

it('does not repeat a URL from the message of a driver', async () => {
  const query = () => Promise.reject(new Error('Cannot open libsql://db.test?authToken=hunter now'));
  await expect(sqlRateStore({ dialect: 'sqlite', query }).records()).rejects.toThrow(
    'open [hidden text] now',
  );
});
