import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { consumer } from '../package/consumer.js';
import { blocksOf } from '../package/manual.js';
import { describeEngines } from '../support/databases.js';
import { recipe, useVersion } from './recipe.js';

const PRISMA = resolve('test/stacks/packages/node_modules/prisma/build/index.js');

/** An id, a fee in euros and a total. */
const ORDERS = [
  ['a', 'EUR 90071992547409.93', 'ETH 123456789012345.123456789012345678'],
  ['b', 'EUR 10.00', 'JPY 9007199254740993'],
  ['c', 'EUR 9.99', 'ETH 0.000000400000000000'],
  ['d', 'EUR -1.00', 'ETH 1.500000000000000000'],
];

const PRELUDE = `
  import { EUR } from 'mintmark/currencies';
  import { orderCurrencies } from './money.js';
  const money = (text) => orderCurrencies.get(text.slice(0, 3)).rounded(text.slice(4));
  const ORDERS = ${JSON.stringify(ORDERS)}.map(([id, fee, total]) => ({ id, fee: money(fee), total: money(total) }));
  const shown = ({ id, fee, total }) => [id, String(fee), String(total)];
  async function roundTrip({ save, load }, connect) {
    for (const order of ORDERS) await save(connect(), order);
    return Promise.all(ORDERS.map(async ({ id }) => shown(await load(connect(), id))));
  }`;

/** Runs each of TypeORM's find operators three times, on the repository `rows`. */
const FIND_REPEATEDLY = `
  const { And, Any, Between, Equal, In, LessThan, MoreThan, Not } = await import('typeorm');
  const [huge, ten, nine] = ORDERS.map(({ fee }) => fee);
  const operators = {
    moreThan: MoreThan(nine), between: Between(nine, ten), in: In([huge, nine]), not: Not(ten), equal: Equal(huge),
    notIn: Not(In([huge, ten])), and: And(MoreThan(nine), LessThan(huge)),
    ...(db.options.type === 'postgres' && { any: Any([huge, ten]) }),
  };
  const found = {};
  for (const [name, fee] of Object.entries(operators)) {
    const find = async () => (await rows.find({ where: { fee }, order: { id: 'ASC' } })).map(({ id }) => id).join('');
    found[name] = [await find(), await find(), await find()].join(' ');
  }
  const bare = await rows.findBy({ fee: MoreThan(5.5) }).catch(({ code }) => code);`;

const FOUND = {
  moreThan: 'ab ab ab',
  between: 'bc bc bc',
  in: 'ac ac ac',
  not: 'acd acd acd',
  equal: 'a a a',
  notIn: 'cd cd cd',
  and: 'b b b',
};

let user;
/** The same recipes, beside Drizzle 0.45. */
let older;

/** Runs a script in the user's project, and returns its variable `result`. */
function run(script, project = user) {
  project.write({
    'driver.js': `${PRELUDE}\n${script}\nprocess.stdout.write(JSON.stringify(result), () => process.exit());`,
  });
  return JSON.parse(project.run('node driver.js'));
}

beforeAll(() => {
  user = recipe('storage', {
    prepare(project) {
      useVersion(project, 'drizzle-orm', 'drizzle-orm-1');
      const [{ code }] = blocksOf(readFileSync('docs/recipes/storage.md', 'utf8'), 'prisma');
      project.write({ 'schema.prisma': code, 'no-engine': '' });
      // Only migrations need the schema engine. Prisma would download it unless this variable names a file.
      project.run(`PRISMA_SCHEMA_ENGINE_BINARY=${project.path('no-engine')} node ${PRISMA} generate`);
    },
  });
  older = consumer().write({ 'money.js': user.read('money.js'), 'drizzle.js': user.read('drizzle.js') });
});

describeEngines(
  (database) => {
    const runOnServer = (script, project) =>
      run(`import pg from 'pg'; const config = ${JSON.stringify(database.config)};\n${script}`, project);

    beforeEach(() =>
      database.query(`
        DROP TABLE IF EXISTS orders, parcels;
        CREATE TABLE orders (id text PRIMARY KEY, fee numeric, total numeric, currency text);
        CREATE TABLE parcels AS SELECT unnest(ARRAY['a', 'b', 'c', 'd']) AS order_id`),
    );

    const DRIZZLE = `
      import { gt, sum } from 'drizzle-orm';
      import { drizzle } from 'drizzle-orm/node-postgres';
      import * as recipe from './drizzle.js';
      const { orders } = recipe;
      const basics = async (db) => ({
        loaded: await roundTrip(recipe, () => db),
        sum: String((await db.select({ fees: sum(orders.fee).mapWith(orders.fee) }).from(orders)
          .where(gt(orders.fee, EUR.rounded(0))))[0].fees),
      });`;

    it('works with Drizzle 1.0, also in nested rows', () => {
      const { nested, ...result } = runOnServer(`${DRIZZLE}
        import { relations, shippedOrders } from './drizzle-relations.js';
        const db = drizzle({ client: new pg.Pool(config), relations });
        const result = { ...(await basics(db)), nested: (await shippedOrders(db)).map(shown) };`);
      expect(result).toEqual({ loaded: ORDERS, sum: 'EUR 90071992547429.92' });
      expect(nested.toSorted()).toEqual(ORDERS);
    });

    it('works with Drizzle 0.45, where nested rows lose digits unless they are cast', () => {
      const { refused, ...result } = runOnServer(
        `${DRIZZLE}
        import { relations, sql } from 'drizzle-orm';
        import { pgTable, text } from 'drizzle-orm/pg-core';
        const parcels = pgTable('parcels', { orderId: text('order_id') });
        const links = relations(parcels, ({ one }) => ({ order: one(orders, { fields: [parcels.orderId], references: [orders.id] }) }));
        const db = drizzle(new pg.Pool(config), { schema: { orders, parcels, links } });
        const totalOf = async (order) =>
          (await db.query.parcels.findFirst({ where: ({ orderId }, { eq }) => eq(orderId, 'b'), with: { order } })).order.total;
        const result = {
          ...(await basics(db)),
          uncast: await totalOf({ columns: { total: true } }),
          cast: await totalOf({ columns: { id: true }, extras: ({ total }) => ({ total: sql\`cast(\${total} as text)\`.as('total') }) }),
          refused: await db.query.parcels.findMany({ with: { order: true } }).catch(({ message }) => message),
        };`,
        older,
      );
      expect(result).toEqual({
        loaded: ORDERS,
        sum: 'EUR 90071992547429.92',
        uncast: '9007199254740992',
        cast: '9007199254740993',
      });
      expect(refused).toContain('put that cast in "extras"');
    });

    it('works with TypeORM, however often a find operator is used', () => {
      expect(
        runOnServer(`
          import { DataSource } from 'typeorm';
          import * as recipe from './typeorm.js';
          const db = await new DataSource({ type: 'postgres', extra: config, entities: [recipe.OrderRow] }).initialize();
          const loaded = await roundTrip(recipe, () => db);
          const rows = db.getRepository(recipe.OrderRow);
          ${FIND_REPEATEDLY}
          await recipe.save(db, { ...ORDERS[1], id: 'a' });
          const result = { loaded, found, bare, updated: shown(await recipe.load(db, 'a')) };`),
      ).toEqual({
        loaded: ORDERS,
        found: { ...FOUND, any: 'ab ab ab' },
        bare: 'KIND_MISMATCH',
        updated: ORDERS[1].with(0, 'a'),
      });
    });

    it('works with Kysely', () => {
      expect(
        runOnServer(`
          import { Kysely, PostgresDialect } from 'kysely';
          import * as recipe from './kysely.js';
          const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(config) }) });
          const result = await roundTrip(recipe, () => db);`),
      ).toEqual(ORDERS);
    });

    it('works with MikroORM, which notices a change in the last digit', () => {
      expect(
        runOnServer(`
          import { MikroORM } from '@mikro-orm/postgresql';
          import * as recipe from './mikro-orm.js';
          const orm = await MikroORM.init({
            entities: [recipe.OrderRow], dbName: ${JSON.stringify(database.schema)},
            ensureDatabase: false, driverOptions: { connection: config },
          });
          const loaded = await roundTrip(recipe, () => orm.em.fork());
          const em = orm.em.fork();
          const [row, ...others] = await em.find(recipe.OrderRow, { fee: { $gt: EUR.rounded(10) } });
          em.assign(row, { fee: row.fee.add(EUR.rounded('0.01')) });
          row.total = '123456789012345.123456789012345679';
          await em.flush();
          const result = { loaded, others, updated: shown(await recipe.load(orm.em.fork(), 'a')) };`),
      ).toEqual({
        loaded: ORDERS,
        others: [],
        updated: ['a', 'EUR 90071992547409.94', 'ETH 123456789012345.123456789012345679'],
      });
    });

    it('works with a generated Prisma client', () => {
      expect(
        runOnServer(`
          import { PrismaPg } from '@prisma/adapter-pg';
          import { PrismaClient } from './generated/client.js';
          import * as recipe from './prisma.js';
          const db = new PrismaClient({ adapter: new PrismaPg(config, { schema: '${database.schema}' }) });
          const result = await roundTrip(recipe, () => db);`),
      ).toEqual(ORDERS);
    });
  },
  ['PostgreSQL'],
);

it('keeps 34 digits in a Decimal128, and refuses more', () => {
  const { totals, refused } = run(`
    import { deserialize, serialize } from 'bson';
    import { fromDocument, toDocument } from './mongodb.js';
    const copy = (total) => String(fromDocument(deserialize(serialize(toDocument({ total })))).total);
    const result = { totals: [...ORDERS.map(({ total }) => total), money('ETH ${'9'.repeat(16)}.${'9'.repeat(18)}')].map(copy) };
    try { copy(money('ETH ${'9'.repeat(17)}.${'9'.repeat(18)}')); } catch ({ message }) { result.refused = message; }`);
  expect(totals).toEqual([...ORDERS.map(([, , total]) => total), `ETH ${'9'.repeat(16)}.${'9'.repeat(18)}`]);
  expect(refused).toContain('inexact rounding');
});

it('works with Drizzle on better-sqlite3', () => {
  expect(
    run(`
      import Sqlite from 'better-sqlite3';
      import { gt, sum } from 'drizzle-orm';
      import { drizzle } from 'drizzle-orm/better-sqlite3';
      import { customType, sqliteTable } from 'drizzle-orm/sqlite-core';
      import { columnsFor } from 'mintmark/sql';
      const { sqlType, to, from } = columnsFor('sqlite').rounded(EUR);
      const orders = sqliteTable('orders', { fee: customType({ dataType: () => sqlType, toDriver: to, fromDriver: from })() });
      const db = drizzle({ client: new Sqlite(':memory:').defaultSafeIntegers().exec('CREATE TABLE orders (fee ' + sqlType + ')') });
      await db.insert(orders).values([...ORDERS, { fee: null }].map(({ fee }) => ({ fee })));
      const result = [
        ...(await db.select().from(orders).where(gt(orders.fee, EUR.rounded(0))).orderBy(orders.fee)),
        ...(await db.select({ fee: sum(orders.fee).mapWith(orders.fee) }).from(orders)),
      ].map(({ fee }) => String(fee));`),
  ).toEqual(['EUR 9.99', 'EUR 10.00', 'EUR 90071992547409.93', 'EUR 90071992547428.92']);
});

it('works with TypeORM on better-sqlite3', () => {
  expect(
    run(`
      import { DataSource, EntitySchema } from 'typeorm';
      import { columnsFor, forTypeOrm } from 'mintmark/sql';
      const transformer = forTypeOrm(columnsFor('sqlite').rounded(EUR));
      const Row = new EntitySchema({
        name: 'orders',
        columns: { id: { type: 'text', primary: true }, fee: { type: transformer.sqlType, nullable: true, transformer } },
      });
      const db = await new DataSource({
        type: 'better-sqlite3', database: ':memory:', entities: [Row], synchronize: true,
        prepareDatabase: (client) => client.defaultSafeIntegers(),
      }).initialize();
      const rows = db.getRepository(Row);
      await rows.save([...ORDERS, { id: 'e', fee: null }].map(({ id, fee }) => ({ id, fee })));
      ${FIND_REPEATEDLY}
      await rows.save({ id: 'e', fee: ten });
      const result = { found, bare, fees: (await rows.find({ order: { id: 'ASC' } })).map(({ fee }) => String(fee)) };`),
  ).toEqual({ found: FOUND, bare: 'KIND_MISMATCH', fees: [...ORDERS.map(([, fee]) => fee), 'EUR 10.00'] });
});

it('keeps rates in better-sqlite3', () => {
  const rate = { source: 'EUR', target: 'JPY', factor: '160.123456789012345678', date: '2026-04-13' };
  expect(
    run(`
      import Sqlite from 'better-sqlite3';
      import { JPY } from 'mintmark/currencies';
      import { sqlRateStore } from 'mintmark/sql';
      const file = new Sqlite(':memory:');
      const store = sqlRateStore({
        dialect: 'sqlite',
        query(sql, parameters) {
          const statement = file.prepare(sql);
          return statement.reader ? statement.all(parameters) : statement.run(parameters);
        },
      });
      await store.migrate();
      await store.save([${JSON.stringify(rate)}]);
      const result = [await store.records(), (await store.getRate(EUR, JPY, { on: '2026-04-14' })).date];`),
  ).toEqual([[rate], rate.date]);
});
