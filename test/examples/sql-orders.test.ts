import { repositoryContract } from '../../examples/sales/repository-contract.js';
import { ORDERS_TABLE, SqlOrders } from '../../examples/sales/sql-orders.js';
import { describeEngines } from '../support/databases.js';

describeEngines((database) => {
  repositoryContract(async () => {
    await database.query('DROP TABLE IF EXISTS sales_orders');
    await database.query(ORDERS_TABLE);
    return new SqlOrders(database.rows, database.dialect);
  });
});
