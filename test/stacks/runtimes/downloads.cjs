// Looks up a rate at each path of the test's server, and prints how that ended.
/* global AbortController, console, process */
const { EUR, USD } = require('mintmark/currencies');
const { frankfurterExchange } = require('mintmark/exchange');

const exchangeAt = (path, options) =>
  frankfurterExchange({ baseUrl: `${process.argv[2]}/${path}`, retries: 0, maxBytes: 200, ...options });
const outcome = (exchange, signal) =>
  exchange.getRate(EUR, USD, { signal }).then(
    (rate) => rate.toJSON().factor,
    (error) => (error.name === 'MoneyError' ? error.message : error.name),
  );

const controller = new AbortController();
const shared = exchangeAt('plain');
const outcomes = [
  outcome(shared, controller.signal),
  outcome(shared),
  outcome(exchangeAt('marked')),
  outcome(exchangeAt('long')),
  outcome(exchangeAt('silent', { timeoutMs: 50 })),
];
controller.abort();
Promise.all(outcomes).then((results) => console.log(JSON.stringify(results)));
