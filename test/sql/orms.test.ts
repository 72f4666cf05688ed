import { gt, sum } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import * as postgres from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { DataSource, EntitySchema, MoreThan } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { RoundedMoney } from 'mintmark';
import { EUR, RoundedEUR } from 'mintmark/currencies';
import { roundedColumn } from 'mintmark/sql';
import { describeEngines } from '../support/databases.js';

const AMOUNTS = [
  RoundedEUR('90071992547409.93'),
  RoundedEUR('10.00'),
  RoundedEUR('9.99'),
  RoundedEUR('-1.00'),
];
const ABOVE_ZERO = AMOUNTS.slice(0, 3).toReversed();

describeEngines((database) => {
  it('works with Drizzle', async () => {
    const { sqlType, to, from } = roundedColumn(EUR, database.dialect);
    const [core, table] =
      database.dialect === 'sqlite' ? [sqlite, sqlite.sqliteTable] : [postgres, postgres.pgTable];
    const sales = table('sales', {
      net: core.customType({ dataType: () => sqlType, toDriver: to, fromDriver: from })('net'),
    });
    database.client.defaultSafeIntegers?.();
    const db = { SQLite: onSqlite, PGlite: onPglite, PostgreSQL: onServer }[database.name](database.client);

    await database.query(`CREATE TABLE sales (net ${sales.net.getSQLType()})`);
    await db.insert(sales).values([...AMOUNTS, null].map((net) => ({ net })));
    const rows = await db
      .select()
      .from(sales)
      .where(gt(sales.net, RoundedEUR(0)))
      .orderBy(sales.net);
    expect(rows.map(({ net }) => net)).toEqual(ABOVE_ZERO);
    expect(await db.select({ total: sum(sales.net).mapWith(sales.net) }).from(sales)).toEqual([
      { total: RoundedMoney.sum(EUR, AMOUNTS) },
    ]);
  });
});

describeEngines(
  (database) => {
    it('works with TypeORM', async () => {
      const transformer = roundedColumn(EUR, database.dialect);
      const Sale = new EntitySchema({
        name: 'sale',
        columns: {
          id: { type: 'text', primary: true },
          net: { type: transformer.sqlType, nullable: true, transformer },
        },
      });
      const connection =
        database.dialect === 'sqlite'
          ? {
              type: 'better-sqlite3',
              database: ':memory:',
              prepareDatabase: (client) => client.defaultSafeIntegers(),
            }
          : { type: 'postgres', extra: database.config };
      const source = await new DataSource({
        ...connection,
        entities: [Sale],
        synchronize: true,
      }).initialize();
      onTestFinished(() => source.destroy());

      const sales = source.getRepository(Sale);
      await sales.save([...AMOUNTS, null].map((net, index) => ({ id: `${index}`, net })));
      const rows = await sales.find({ where: { net: MoreThan(RoundedEUR(0)) }, order: { net: 'ASC' } });
      expect(rows.map(({ net }) => net)).toEqual(ABOVE_ZERO);

      await sales.save({ id: '4', net: RoundedEUR('0.01') });
      await sales.save({ id: '4', net: RoundedEUR('0.02') });
      expect(await sales.findOneBy({ net: RoundedEUR('0.02') })).toEqual({
        id: '4',
        net: RoundedEUR('0.02'),
      });
    });
  },
  ['SQLite', 'PostgreSQL'],
);
