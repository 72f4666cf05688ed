import { addDays, dayNumber } from '../../conversion/day.js';
import { rateRecord, type RateRecord } from '../../conversion/rate-record.js';
import { checkRecords, compareRecords } from '../../exchange/records.js';
import type { Database } from './database.js';

interface Row {
  readonly day: string;
  readonly source: string;
  readonly target: string;
  readonly factor: string;
  readonly provider: string;
}

const COLUMNS = 'day, source, target, factor, provider';
const FIRST_DAY = '0000-01-01';

/** Writes all of the records or none. A record for a stored direction and day replaces it, or is dropped. */
export async function writeRecords(
  database: Database,
  records: Iterable<RateRecord>,
  onConflict: 'replace' | 'keep',
): Promise<void> {
  // Writers that lock rows in one order cannot deadlock. The sort is stable, so the later of two is kept.
  const rows = checkRecords(records)
    .sort(compareRecords)
    .filter(
      (record, index, all) =>
        index === all.length - 1 || compareRecords(record, all[index + 1] ?? record) !== 0,
    )
    .map(({ date = '', source, target, factor, provider = '' }) => [date, source, target, factor, provider]);
  if (rows.length === 0) return;

  // One statement needs no transaction, and one JSON parameter meets no limit on their number.
  const cell = (column: number): string => `value ->> ${column}`;
  const elements = database.dialect === 'postgres' ? 'jsonb_array_elements(?::text::jsonb)' : 'json_each(?)';
  const replace = `UPDATE SET factor = excluded.factor, provider = excluded.provider, saved_at = CURRENT_TIMESTAMP
    WHERE stored.factor <> excluded.factor OR stored.provider <> excluded.provider`;
  await database.run(
    // Without a WHERE, SQLite reads ON as part of a join.
    `INSERT INTO ${database.name()} AS stored (${COLUMNS})
     SELECT ${[0, 1, 2, 3, 4].map(cell).join(', ')} FROM ${elements} WHERE true
     ON CONFLICT (day, source, target) DO ${onConflict === 'replace' ? replace : 'NOTHING'}`,
    [JSON.stringify(rows)],
  );
}

/** Every record, by day with pegs first, then by source and target. */
export function allRecords(database: Database): Promise<RateRecord[]> {
  return select(database, `SELECT ${COLUMNS} FROM ${database.name()} ORDER BY day, source, target`, []);
}

/** The records that a look-up between two codes can use: those that name either, and are pegs or fresh. */
export async function recordsNear(
  database: Database,
  codes: readonly [string, string],
  on: string | undefined,
  maxAgeDays: number,
): Promise<RateRecord[]> {
  const since = (day: string): string =>
    dayNumber(day) - maxAgeDays > dayNumber(FIRST_DAY) ? addDays(day, -maxAgeDays) : FIRST_DAY;
  const ranges =
    on === undefined
      ? (await lastDays(database)).map(({ provider, day }) => ({
          where: 'provider = ? AND day >= ?',
          values: [provider, since(day)],
        }))
      : [{ where: 'day BETWEEN ? AND ?', values: [since(on), on] }];

  const parts = [{ where: "day = ''", values: [] }, ...ranges];
  const sql = parts.map(
    ({ where }) =>
      `SELECT ${COLUMNS} FROM ${database.name()} WHERE ${where} AND (source IN (?, ?) OR target IN (?, ?))`,
  );
  return select(
    database,
    sql.join(' UNION ALL '),
    parts.flatMap(({ values }) => [...values, ...codes, ...codes]),
  );
}

/** Each provider's last day. It hops along the index from one provider to the next, where GROUP BY would read every row. */
async function lastDays(database: Database): Promise<Pick<Row, 'provider' | 'day'>[]> {
  const table = database.name();
  const rows = await database.select<{ provider: string; day: string }>(
    `WITH RECURSIVE names (name) AS (
       SELECT min(provider) FROM ${table}
       UNION ALL SELECT (SELECT min(provider) FROM ${table} WHERE provider > name) FROM names WHERE name IS NOT NULL)
     SELECT name AS provider, (SELECT max(day) FROM ${table} WHERE provider = name) AS day FROM names WHERE name IS NOT NULL`,
  );
  return rows.filter(({ day }) => day !== '');
}

async function select(database: Database, sql: string, parameters: string[]): Promise<RateRecord[]> {
  const rows = await database.select<Row>(sql, parameters);
  return rows.map(({ day, source, target, factor, provider }) =>
    rateRecord(source, target, factor, { date: day || undefined, provider: provider || undefined }),
  );
}
