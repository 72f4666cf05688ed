import type { ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import type { RateRecord } from '../../core/conversion/rate-record.js';
import { BGN, EUR, HRK, USD } from '../../currencies/index.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import { show } from '../../core/errors/show.js';
import { defineCurrency } from '../../core/money/currency/currency.js';
import { assert, assertRate, assertRejects, rejectionOf } from './exchange-answers.js';

/** Checks by name. Each is given a new exchange that knows `contractRates()`, and rejects if the rule is broken. */
export type Rules = Readonly<Record<string, (exchange: ForeignExchange) => Promise<void>>>;

const DAY = '2026-04-13';
const NEXT_DAY = '2026-04-14';
const BGN_PER_EUR = '1.95583';
const HRK_PER_EUR = '7.5345';

/**
 * Returns the rates that the exchange under test must know. They are fixed by law, so an exchange of fixed rates has
 * them too.
 */
export function contractRates(): RateRecord[] {
  return [
    { source: 'EUR', target: 'BGN', factor: BGN_PER_EUR, date: DAY, provider: 'Bank' },
    { source: 'EUR', target: 'HRK', factor: HRK_PER_EUR, date: DAY, provider: 'Bank' },
  ];
}

/** Arguments that only a program without types can pass. */
const BAD_ARGUMENTS: Readonly<Record<string, readonly unknown[]>> = {
  'getRate was called with a code in place of a currency.': ['EUR', BGN],
  'getRate was called with a day in place of the query.': [EUR, BGN, DAY],
  'getRate was called with a Date in place of a day.': [EUR, BGN, { on: new Date(DAY) }],
  'getRate was called with a day that does not exist.': [EUR, BGN, { on: '2026-02-30' }],
};

/** The rules that every exchange must follow. */
export const COMMON_RULES: Rules = {
  async 'gives a rate exactly, for a day and as the newest'(exchange) {
    for (const query of [{ on: DAY }, undefined]) {
      const [lev, kuna] = await Promise.all([
        exchange.getRate(EUR, BGN, query),
        exchange.getRate(EUR, HRK, query),
      ]);
      assertRate(lev, EUR, BGN, BGN_PER_EUR);
      assertRate(kuna, EUR, HRK, HRK_PER_EUR);
    }
  },

  async 'says who published the rate'(exchange) {
    const rate = await exchange.getRate(EUR, BGN, { on: DAY });
    assert(typeof rate.provider === 'string', `The rate ${show(rate)} must name its provider.`);
  },

  async 'answers each context in its own currencies'(exchange) {
    const salesEuro = defineCurrency({ code: 'EUR', exponent: 2, precision: 4, context: 'Sales' });
    const salesLev = defineCurrency({ code: 'BGN', exponent: 2, precision: 4, context: 'Sales' });
    // The first answer fills any cache that is keyed by code alone.
    await exchange.getRate(EUR, BGN);
    assertRate(await exchange.getRate(salesEuro, BGN), salesEuro, BGN, BGN_PER_EUR);
    assertRate(await exchange.getRate(EUR, salesLev), EUR, salesLev, BGN_PER_EUR);
  },

  async 'gives 1 from a currency to itself, even one that it does not know'(exchange) {
    assertRate(await exchange.getRate(USD, USD, { on: '1990-01-01' }), USD, USD, '1');
  },

  async 'rejects with RATE_NOT_FOUND for a currency that it lacks'(exchange) {
    const ask = (): Promise<unknown> => exchange.getRate(EUR, USD, { on: DAY });
    const { details } = await assertRejects(
      ask,
      'RATE_NOT_FOUND',
      'getRate was called with a currency that has no rate.',
    );
    const { source, target, on } = fieldsOf(details);
    assert(
      source === 'EUR' && target === 'USD' && on === DAY,
      `The details of RATE_NOT_FOUND must hold the source "EUR", the target "USD" and the day "${DAY}" as "on".`,
    );
  },

  async 'rejects with the reason of an aborted signal'(exchange) {
    const reason = new Error('The rate is no longer needed.');
    const controller = new AbortController();
    controller.abort(reason);
    const { signal } = controller;
    const actual = await rejectionOf(
      () => exchange.getRate(EUR, BGN, { signal }),
      'getRate was called with an aborted signal.',
    );
    assert(
      actual === reason,
      "getRate was called with an aborted signal. It must reject with the signal's own reason.",
      actual,
    );
  },

  async 'rejects bad arguments with INVALID_ARGUMENT'(exchange) {
    const untyped: { getRate(...values: readonly unknown[]): Promise<unknown> } = exchange;
    for (const [situation, values] of Object.entries(BAD_ARGUMENTS))
      await assertRejects(() => untyped.getRate(...values), 'INVALID_ARGUMENT', situation);
  },
};

/** The rules for an exchange that works out rates that it does not hold. */
export const DERIVED_RULES: Rules = {
  async 'gives inverse and cross rates without rounding'(exchange) {
    for (const query of [{ on: DAY }, undefined]) {
      const [inverse, cross] = await Promise.all([
        exchange.getRate(BGN, EUR, query),
        exchange.getRate(BGN, HRK, query),
      ]);
      assertRate(inverse, BGN, EUR, `1/${BGN_PER_EUR}`);
      assertRate(cross, BGN, HRK, `${HRK_PER_EUR}/${BGN_PER_EUR}`);
    }
  },
};

/** The rules for an exchange whose rates belong to days. */
export const DATED_RULES: Rules = {
  async 'gives the last rate for a later day, with the day that it is really from'(exchange) {
    const { date } = await exchange.getRate(EUR, BGN, { on: NEXT_DAY });
    assert(date === DAY, `The rate for ${NEXT_DAY} was published on ${DAY}, but its date is ${show(date)}.`);
  },

  async 'never answers for an earlier day with a later rate'(exchange) {
    const ask = (): Promise<unknown> => exchange.getRate(EUR, BGN, { on: '1998-12-31' });
    await assertRejects(ask, 'RATE_NOT_FOUND', 'getRate was called with a day before the first rate.');
  },
};

/** The rules for an exchange whose rates hold for every day. */
export const UNDATED_RULES: Rules = {
  async 'gives its rates no date'(exchange) {
    const { date } = await exchange.getRate(EUR, BGN, { on: DAY });
    assert(
      date === undefined,
      `The rate of an undated exchange must have no date, but it has ${show(date)}.`,
    );
  },
};

/** The rules for an exchange whose source is down. They are run on such an exchange. */
export const OUTAGE_RULES: Rules = {
  async 'rejects with RATE_SOURCE_FAILED while its source is down'(exchange) {
    await assertRejects(
      () => exchange.getRate(EUR, BGN),
      'RATE_SOURCE_FAILED',
      'getRate was called while the source of the rates was down.',
    );
  },
};
