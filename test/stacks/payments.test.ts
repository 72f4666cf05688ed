import { beforeAll, expect, it } from 'vitest';
import { recipe } from './recipe.js';

/** A stand-in for Stripe on loopback, which records each form and answers with its fields. */
const STRIPE_DRIVER = `
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';
import { fromStripePrice, toStripePrice } from 'mintmark/payments';
import { charge, publishPrice } from './billing.js';
import { orders } from './orders.js';

const sent = [];
const server = createServer(async (request, response) => {
  const body = await text(request);
  sent.push(body);
  const { amount, ...fields } = Object.fromEntries(new URLSearchParams(body));
  response.end(JSON.stringify({ id: 'id_1', ...fields, ...(amount && { amount: Number(amount) }) }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address();
const stripe = new Stripe('placeholder', { host: '127.0.0.1', port, protocol: 'http', telemetry: false });

const tiny = toStripePrice(orders.get('usd').exact('1e-14'), { Decimal: Stripe.Decimal });
const read = [
  await charge(stripe, orders.get('isk').rounded(500)),
  await charge(stripe, orders.get('eur').fromMinorUnits(2n ** 53n)).catch(({ code }) => code),
  await publishPrice(stripe, 'api', orders.get('eur').precise('90071992547409.93125')),
  await publishPrice(stripe, 'api', orders.get('jpy').precise('2000')),
  fromStripePrice(await stripe.prices.create(tiny), orders, 'exact'),
];
console.log(JSON.stringify({ sent, read: read.map(String) }));
server.close().closeAllConnections();
`;

const PROTOBUF_DRIVER = `
import { decode, encode } from './messages.js';
import { orders } from './orders.js';

for (const amount of process.argv.slice(2)) console.log(decode(encode(orders.get('eur').rounded(amount))).amount);
`;

let user;
beforeAll(() => {
  user = recipe('payments').write({ 'run-stripe.js': STRIPE_DRIVER, 'run-protobuf.js': PROTOBUF_DRIVER });
});

it("sends charges and decimal prices through Stripe's client, and reads its answers", () => {
  expect(JSON.parse(user.run('node run-stripe.js'))).toEqual({
    sent: [
      'amount=50000&currency=isk',
      'product=api&unit_amount_decimal=9007199254740993.125&currency=eur',
      'product=api&unit_amount_decimal=2000&currency=jpy',
      'unit_amount_decimal=0.000000000001&currency=usd',
    ],
    read: [
      'ISK 500',
      'LIMIT_EXCEEDED',
      'EUR 90071992547409.93125000',
      'JPY 2000.00000000',
      'USD 0.00000000000001',
    ],
  });
});

it("reads protobufjs's Long, to both ends of its range", () => {
  const amounts = [
    '0.00',
    '0.50',
    '-1.75',
    '9007199254740993.01',
    '9223372036854775807.99',
    '-9223372036854775808.99',
  ];
  expect(user.run(`node run-protobuf.js ${amounts.join(' ')}`).split('\n')).toEqual(amounts);
});
