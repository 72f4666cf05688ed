import {
  coinbaseExchange,
  ecbExchange,
  frankfurterExchange,
  openExchangeRatesExchange,
} from 'mintmark/exchange';

export const TODAY = '2026-04-13';
export const now = () => Date.parse(`${TODAY}T18:00Z`);
export const KEY = 'k3y0f0urs3cr3t';

const list = (rates, write) => Object.entries(rates).map(([code, rate]) => write(code, rate));

export const ecbXml = (days) =>
  `<Envelope><Cube>${list(days, (day, rates) => `<Cube time="${day}">${list(rates, (code, rate) => `<Cube currency="${code}" rate="${rate}"/>`).join('')}</Cube>`).join('\n')}</Cube></Envelope>`;

/** Each service's adapter, and an answer in its format with today's rates per euro. */
export const SERVICES = [
  { name: 'ECB', make: ecbExchange, body: (rates) => ecbXml({ [TODAY]: rates }) },
  {
    name: 'ECB via Frankfurter',
    make: frankfurterExchange,
    body: (rates) =>
      `[${list(rates, (code, rate) => `{"date":"${TODAY}","base":"EUR","quote":"${code}","rate":${rate}}`)}]`,
  },
  {
    name: 'Open Exchange Rates',
    make: (options) => openExchangeRatesExchange({ appId: KEY, ...options }),
    body: (rates) =>
      `{"timestamp":${now() / 1000},"base":"EUR","rates":{${list(rates, (code, rate) => `"${code}":${rate}`)}}}`,
  },
  {
    name: 'Coinbase',
    make: coinbaseExchange,
    body: (rates) => JSON.stringify({ data: { currency: 'EUR', rates } }),
  },
];
