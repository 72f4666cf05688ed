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
  ['x'.repeat(99), `"${'x'.repeat(60)}…"`],
  [Object.create(null), 'an object'],
  [[1], 'an array'],
  [new Date(0), 'a Date'],
  [Symbol('s'), 'Symbol(s)'],
  [RoundedEUR('1.99'), 'EUR 1.99'],
])('shows any value in a message (%#)', (value, text) => {
  expect(show(value)).toBe(text);
});
