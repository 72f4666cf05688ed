import { expect, it } from 'vitest';
import { defineCurrency, Ratio } from 'mintmark';
import { BGN, EUR, HRK, USD } from 'mintmark/currencies';
import { refusal, rejection } from '../support/refusal.js';
import { records } from './lookup-rules.js';
import { TODAY } from './services.js';

/** Two rates that every kind of exchange can hold, the euro's fixed rates included. */
export const PER_EURO = { BGN: '1.95583', HRK: '7.5345' };
export const RECORDS = records(`EUR BGN 1.95583 ${TODAY} Bank`, `EUR HRK 7.5345 ${TODAY} Bank`);

/** What every ForeignExchange promises. `create` makes one that knows PER_EURO for TODAY, and no more. */
export function itKeepsTheContract(create, { isDated = true } = {}) {
  const ask = async (...query) => (await create()).getRate(...query);

  it.each([{ on: TODAY }, undefined])(
    'gives direct, inverse and cross rates exactly, for %j',
    async (query) => {
      const exchange = await create();
      const pairs = [
        [EUR, BGN],
        [BGN, EUR],
        [BGN, HRK],
      ];
      const rates = await Promise.all(pairs.map((pair) => exchange.getRate(...pair, query)));
      expect(rates.map(({ source, target }) => [source, target])).toEqual(pairs);
      expect(rates.map(({ factor }) => factor)).toEqual(
        ['1.95583', '1/1.95583', '7.5345/1.95583'].map((text) => Ratio.of(text)),
      );
    },
  );

  it('says whose rate it is, and of which day', async () => {
    const rate = await ask(EUR, BGN, { on: isDated ? '2026-04-14' : TODAY });
    expect([rate.date, rate.provider]).toEqual([isDated ? TODAY : undefined, expect.any(String)]);
  });

  it('answers each context in its own currencies', async () => {
    const exchange = await create();
    const own = defineCurrency({ ...EUR, context: 'Sales', precision: 4 });
    await exchange.getRate(BGN, EUR);
    const rate = await exchange.getRate(BGN, own);
    expect(rate.convert(BGN.rounded(1))).toEqual(own.precise('0.5113'));
    expect(refusal(() => rate.invert().convert(EUR.rounded(1))).code).toBe('CURRENCY_MISMATCH');
  });

  it('gives 1 from a code to itself, even one that it does not know', async () => {
    expect((await ask(USD, USD, { on: '1990-01-01' })).factor).toEqual(Ratio.of(1));
  });

  it('calls a currency that it lacks RATE_NOT_FOUND', async () => {
    expect(await rejection(ask(EUR, USD, { on: TODAY }))).toMatchObject({
      code: 'RATE_NOT_FOUND',
      details: { source: 'EUR', target: 'USD', on: TODAY },
    });
  });

  it("never answers for an early day with today's rate", async () => {
    expect((await rejection(ask(EUR, BGN, { on: '1998-12-31' }))).code).toBe('RATE_NOT_FOUND');
  });

  it('lets an abort through as it is', async () => {
    const reason = new Error('No longer needed');
    await expect(ask(EUR, BGN, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  it.each([
    [['EUR', BGN]],
    [[EUR, BGN, TODAY]],
    [[EUR, BGN, { on: new Date() }]],
    [[EUR, BGN, { on: '2026-02-30' }]],
  ])('rejects bad arguments, and does not throw (%#)', async (query) => {
    expect((await rejection((await create()).getRate(...query))).code).toBe('INVALID_ARGUMENT');
  });
}
