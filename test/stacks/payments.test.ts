import { beforeAll, expect, it } from 'vitest';
import { STRICT } from '../package/consumer.js';
import { recipe } from './recipe.js';

/** A stand-in for Stripe on loopback, which records each form and answers with its fields. */
const STRIPE_DRIVER = `
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';
import { fromStripePrice, toStripePrice } from 'mintmark/payments';
import { charge, publishPrice, tiersOf } from './billing.js';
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
  tiersOf({ currency: 'eur', tiers_mode: 'graduated', tiers: [
    { up_to: 10, unit_amount_decimal: null, flat_amount_decimal: Stripe.Decimal.from('2000') },
    { up_to: null, unit_amount_decimal: Stripe.Decimal.from('0.5'), flat_amount_decimal: null },
  ] }).priceFor(12),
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
      'EUR 20.01',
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

it('keeps the currency through @grpc/proto-loader with keepCase', () => {
  user.write({
    'money.proto':
      'syntax = "proto3"; message Money { string currency_code = 1; int64 units = 2; int32 nanos = 3; } service Bank { rpc Pay (Money) returns (Money); }',
    'run-grpc.js': `
      import { loadSync } from '@grpc/proto-loader';
      import { fromGoogleMoney, toGoogleMoney } from 'mintmark/payments';
      import { orders } from './orders.js';
      const { requestSerialize, requestDeserialize } = loadSync('money.proto', { keepCase: true }).Bank.Pay;
      const sent = requestSerialize(toGoogleMoney(orders.get('EUR').rounded('-1.75'), { keepCase: true }));
      console.log(String(fromGoogleMoney(requestDeserialize(sent), orders)));`,
  });
  expect(user.run('node run-grpc.js')).toBe('EUR -1.75');
});

it("fits the types of the processors' own packages, in both directions", () => {
  user.write({
    'tsconfig.json': {
      compilerOptions: { ...STRICT, declaration: false, skipLibCheck: true, noEmit: true },
      files: ['clients.ts'],
    },
    'clients.ts': `
      import type { Payment } from '@mollie/api-client';
      import type { Money } from '@paypal/paypal-server-sdk';
      import { CurrencySet } from 'mintmark';
      import { EUR, JPY } from 'mintmark/currencies';
      import { fromPayPalMoney, fromProcessorAmount, fromStripePrice, toPayPalMoney, toProcessorAmount } from 'mintmark/payments';
      import type Razorpay from 'razorpay';
      import type { Square } from 'square';
      import type Stripe from 'stripe';

      const orders = CurrencySet.of([EUR, JPY]).inRole('order');
      const total = orders.get('EUR').rounded(5);
      export const sent: [Money, Square.Money, Payment['amount'], Stripe.PaymentRecord.Amount] = [
        toPayPalMoney(total, { camelCase: true }),
        toProcessorAmount(total, 'square'),
        toProcessorAmount(total, 'mollie'),
        toProcessorAmount(total, 'stripe-v2'),
      ];
      export const read = async (razorpay: Razorpay, tier: Stripe.Price.Tier): Promise<(typeof total)[]> => [
        fromPayPalMoney(sent[0], orders),
        fromProcessorAmount(sent[1], orders, 'square'),
        fromProcessorAmount(sent[2], orders, 'mollie'),
        fromProcessorAmount(sent[3], orders, 'stripe-v2'),
        fromProcessorAmount(await razorpay.orders.create(toProcessorAmount(total, 'razorpay')), orders, 'razorpay'),
        fromStripePrice(tier, total.currency, 'exact').round(),
      ];`,
  });
  expect(user.run('tsc')).toBe('');
});
