// Migrates a SQLite file, and is killed as soon as it has run so many statements that change it.
import Sqlite from 'libsql';
import { sqlRateStore } from 'mintmark/sql';

const [file, table, statements] = process.argv.slice(2);
const client = new Sqlite(file);
let left = Number(statements);

function query(sql, parameters) {
  const statement = client.prepare(sql);
  if (statement.reader) return statement.all(parameters);
  statement.run(parameters);
  if (--left === 0) process.kill(process.pid, 'SIGKILL');
}

await sqlRateStore({ dialect: 'sqlite', query, table }).migrate();
