// A stand-in for Frankfurter v2. It follows the behaviour of `lib/versions/v2/rate_query.rb`, `lib/roundable.rb` and
// `lib/provider/adapters/cnb.rb` in lineofflight/frankfurter.
import { serve } from '../support/server.js';
import { TODAY } from './services.js';

const DECIMALS_ABOVE = [
  [5000, 0],
  [80, 2],
  [20, 3],
  [1, 4],
];
const aboveOne = (rate) => +rate.toFixed(DECIMALS_ABOVE.find(([limit]) => rate > limit)[1]);

/** Frankfurter has had two rules for rates below 1. */
export const ROUNDINGS = {
  'fixed decimals': (rate) => (rate > 1 ? aboveOne(rate) : +rate.toFixed(rate > 0.0001 ? 5 : 6)),
  'five digits': (rate) => (rate > 1 ? aboveOne(rate) : +rate.toPrecision(5)),
};

const PEGGED = ['XOF', 'MOP', 'AED'];
const DAY_MS = 86_400_000;

/** Serves banks given as `{ KEY: { home, days, rows: [[base, quote, rate, units]] } }`, one bank to a request. */
export function serveFrankfurter(banks, round) {
  return serve(({ url }) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (pathname === '/v2/providers')
      return JSON.stringify(Object.entries(banks).map(([key, { home }]) => ({ key, pivot_currency: home })));

    const base = searchParams.get('base');
    if (base === 'BTC') return [422, '{"status":422,"message":"invalid currency: BTC"}'];
    const { home, days = [TODAY], rows = [] } = banks[searchParams.get('providers').toUpperCase()] ?? {};
    const anchor = searchParams.has('date')
      ? Date.parse(searchParams.get('date'))
      : Date.parse(TODAY) + DAY_MS;
    const date = days.findLast((day) => Date.parse(day) <= anchor && Date.parse(day) >= anchor - 14 * DAY_MS);
    if (!date || PEGGED.includes(base)) return '[]';

    const stored = new Map(rows.map(([from, to, rate, units = 1]) => [from + to, rate / units]));
    const perHome = (code) => (code === home ? 1 : (stored.get(home + code) ?? 1 / stored.get(code + home)));
    const codes = [...new Set(rows.flatMap(([from, to]) => [from, to]))];
    return JSON.stringify(
      (codes.includes(base) ? codes : []).map((quote) => ({
        date,
        base,
        quote,
        rate: stored.get(base + quote) ?? round(perHome(quote) / perHome(base)),
      })),
    );
  });
}
