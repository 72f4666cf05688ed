// One of several processes that migrate and fill one database at once.
import Sqlite from 'libsql';
import pg from 'pg';
import { sqlRateStore } from 'mintmark/sql';

const { file, config, table, batch } = await new Promise((resolve) =>
  process.once('message', resolve).send('ready'),
);
const client = file ? new Sqlite(file) : new pg.Pool(config);
const query = (sql, parameters) => {
  if (!file) return client.query(sql, parameters);
  const statement = client.prepare(sql);
  return statement.reader ? statement.all(parameters) : statement.run(parameters);
};

const store = sqlRateStore({ dialect: file ? 'sqlite' : 'postgres', query, table });
await store.migrate();
await store.save(batch);
process.exit(0);
