// A Worker whose requests ask one exchange for the same rate. `/quote` is the manual's handler.
/* global AbortController, fetch, Response, URL */
import { EUR, USD } from 'mintmark/currencies';
import { cachedExchange, frankfurterExchange } from 'mintmark/exchange';
import { quoteHandler } from './quote.js';

let exchange;

export default {
  async fetch(request, { RATES, CACHED }) {
    const { pathname } = new URL(request.url);
    if (pathname === '/quote') return quoteHandler(RATES)(request);

    const source = () => frankfurterExchange({ baseUrl: RATES, retries: 0 });
    exchange ??= CACHED ? cachedExchange(source(), { ttlMs: 60_000 }) : source();
    const controller = new AbortController();
    const lookUp = () => exchange.getRate(EUR, USD, { signal: controller.signal });
    const rates = Promise.all([lookUp(), lookUp(), lookUp()]).catch(() => []);

    // The test's server answers this when the request is to go on.
    await fetch(`${RATES}/gate${pathname}`);
    if (pathname === '/aborts') controller.abort();
    if (pathname === '/ends') return Response.json([]);
    return Response.json((await rates).map((rate) => rate.toJSON().factor));
  },
};
