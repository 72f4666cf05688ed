import { beforeAll, describe, expect, it } from 'vitest';
import { recipe } from './recipe.js';

const price = { amount: '90071992547409930.01', currency: 'USD' };
const halves = ['45035996273704965.01', '45035996273704965.00'].map((amount) => ({
  amount,
  currency: 'USD',
}));

/** Each bad amount, with a word that the answer must contain. */
const BAD = [
  [{ amount: '1.5', currency: 'JPY' }, '1.5'],
  [{ amount: 1.99, currency: 'EUR' }, 'text'],
  [{ amount: '1', currency: 'NOK' }, 'NOK'],
  [{ preciseAmount: '1', currency: 'EUR' }, 'precise'],
  [{ amount: { constructor: 'x' }, currency: 'EUR' }, 'an object as a number'],
  [[1], 'object'],
];
const REFUSALS = BAD.map(([, word]) => [400, expect.stringContaining(word)]);

const PRELUDE = `
  import { once } from 'node:events';
  const price = ${JSON.stringify(price)};
  const bad = ${JSON.stringify(BAD.map(([value]) => value))};
  const answerOf = async (response) => [response.status, await response.text()];
  const post = (url, body) =>
    fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }).then(answerOf);
  const listen = async (server) => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return 'http://127.0.0.1:' + server.address().port;
  };
  const report = (results) => process.stdout.write(JSON.stringify(results), () => process.exit());
`;

let user;
const drive = (script) => JSON.parse(user.write({ 'drive.js': PRELUDE + script }).run('node drive.js'));

beforeAll(() => {
  user = recipe('servers', {
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
  });
});

describe('NestJS', () => {
  let answers;
  beforeAll(() => {
    answers = drive(`
      const { app, CreatePlan } = await import('./nest.js');
      const { PartialType } = await import('@nestjs/swagger');
      const { ValidationPipe } = await import('@nestjs/common');
      await app.init();
      const url = await listen(app.getHttpServer());
      const pipe = new ValidationPipe({ transform: true, transformOptions: { enableImplicitConversion: true } });
      const update = (body) => pipe.transform(body, { type: 'body', metatype: PartialType(CreatePlan) });
      report({
        good: await post(url + '/plans', { price }),
        bad: await Promise.all(bad.map((price) => post(url + '/plans', { price }))),
        missing: await post(url + '/plans', {}),
        openApi: await (await fetch(url + '/api-json')).json(),
        updates: [String((await update({ price })).price), String((await update({})).price)],
      });
    `);
  });

  it('reads an amount and answers in the wire format', () => {
    expect(answers.good).toEqual([201, JSON.stringify({ price, instalments: halves })]);
  });

  it('answers bad input with 400 and the reason', () => {
    expect(answers.bad).toEqual(REFUSALS);
    expect(answers.missing).toEqual([400, expect.stringContaining('price is required.')]);
  });

  it('shows the wire format in Swagger', () => {
    expect(answers.openApi.components.schemas.CreatePlan).toMatchObject({
      required: ['price'],
      properties: {
        price: {
          type: 'object',
          required: ['amount', 'currency'],
          properties: { amount: { type: 'string' }, currency: { enum: ['EUR', 'JPY', 'USD'] } },
        },
      },
    });
  });

  it('keeps the decorator in a PartialType', () => {
    expect(answers.updates).toEqual([`USD ${price.amount}`, 'undefined']);
  });
});

it('writes amounts from both the ESM and the CommonJS build with class-transformer', () => {
  const answers = drive(`
    import 'reflect-metadata';
    import { createRequire } from 'node:module';
    import { instanceToPlain } from 'class-transformer';
    import { MoneyProperty, registerMoney } from 'mintmark/class-transformer';
    import { priceSchema } from './money.js';
    const require = createRequire(import.meta.url);
    const { USD } = require('mintmark/currencies');
    class Plan { price = USD.rounded(price.amount); }
    MoneyProperty(priceSchema)(Plan.prototype, 'price');
    const decorated = instanceToPlain(new Plan());
    registerMoney();
    require('mintmark/class-transformer').registerMoney();
    report([decorated, instanceToPlain([priceSchema.parse(price), USD.rounded(price.amount), USD.exact('1/3')])]);
  `);
  expect(answers).toEqual([{ price }, [price, price, { exactAmount: '1/3', currency: 'USD' }]]);
});

it('carries amounts both ways through tRPC, and answers bad input with 400', () => {
  const answers = drive(`
    import { createHTTPServer } from '@trpc/server/adapters/standalone';
    import { priceSchema } from './money.js';
    import { transformer } from './transformer.js';
    import { totalOfInstalments } from './trpc-client.js';
    import { router } from './trpc-server.js';
    const url = await listen(createHTTPServer({ router }));
    const ask = (input) => fetch(url + '/quote?input=' + encodeURIComponent(JSON.stringify(input))).then(answerOf);
    const { meta } = transformer.serialize(priceSchema.parse(price));
    report({
      total: String(await totalOfInstalments(url, priceSchema.parse(price))),
      revived: (await ask({ json: price, meta }))[0],
      plain: await Promise.all(bad.map((json) => ask({ json }))),
      tagged: await Promise.all(bad.map(async (json) => (await ask({ json, meta }))[0])),
    });
  `);
  expect(answers).toEqual({
    total: `USD ${price.amount}`,
    revived: 200,
    plain: REFUSALS,
    tagged: BAD.map(() => 400),
  });
});

it('reads and writes amounts in Hono, and answers bad input with 400', () => {
  const answers = drive(`
    import { createServer } from 'node:http';
    import { app } from './hono.js';
    const url = await listen(createServer(async (request, response) => {
      const { method, headers } = request;
      const answer = await app.request(request.url, { method, headers, body: request, duplex: 'half' });
      response.writeHead(answer.status).end(await answer.text());
    }));
    report(await Promise.all([price, ...bad].map((body) => post(url + '/instalments', body))));
  `);
  expect(answers).toEqual([[200, JSON.stringify(halves)], ...REFUSALS]);
});

it('reads and writes amounts in Fastify, whose own validator would strip a scale', () => {
  const { answers, stripped } = drive(`
    import Fastify from 'fastify';
    import { app } from './fastify.js';
    import { priceSchema } from './money.js';
    const scaled = { amount: 1999, scale: 2, currency: 'EUR' };
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    const plain = Fastify().post('/', { schema: { body: priceSchema.jsonSchema, response: { 200: priceSchema.jsonSchema } } }, ({ body }) => priceSchema.parse(body));
    report({
      answers: await Promise.all([price, ...bad, scaled].map((body) => post(url + '/instalments', body))),
      stripped: (await plain.inject({ method: 'POST', url: '/', body: scaled })).json(),
    });
  `);
  expect(answers).toEqual([
    [200, JSON.stringify(halves)],
    ...REFUSALS,
    [400, expect.stringContaining('scale')],
  ]);
  expect(stripped).toEqual({ amount: '1999.00', currency: 'EUR' });
});
