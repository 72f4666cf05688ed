import { expect, it } from 'vitest';
import { orderCurrencies } from '../../examples/sales/money.js';
import { repositoryContract } from '../../examples/sales/repository-contract.js';
import { SalesDesk } from '../../examples/sales/sales-desk.js';
import { inSql, SALES_TABLES } from '../../examples/sales/sql.js';
import { describeEngines } from '../support/databases.js';

describeEngines((database) => {
  const server = () => inSql(database.rows, database.dialect);

  async function open() {
    for (const table of ['sales_orders', 'sales_ledgers'])
      await database.query(`DROP TABLE IF EXISTS ${table}`);
    for (const statement of SALES_TABLES) await database.query(statement);
    return server();
  }

  repositoryContract(open);

  it('loses no sale and no fraction when several servers race for a ledger', async () => {
    const desks = [await open(), server(), server()].map((store) => new SalesDesk(store));
    const lines = [{ quantity: 1, tiers: [{ unitPrice: '1.004' }], discountPercent: 0, vatPercent: 0 }];
    const sales = Array.from({ length: 31 }, (_, id) =>
      desks[id % 3].sell({ id: `${id}`, currency: 'EUR', lines }, '2026-04-13'),
    );
    const cents = (await Promise.all(sales)).map(({ net }) => Number(net.amount.replace('.', '')));
    const { entries, rounding } = await server().ledgers.find(orderCurrencies.get('EUR'));
    expect([cents.reduce((a, b) => a + b), entries, `${rounding.balance}`]).toEqual([
      3112,
      31,
      'EUR 0.00400000',
    ]);
  });
});
