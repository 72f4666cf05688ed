import { addDays, dayNumber } from '../../core/conversion/day.js';
import { rateRecord, type RateRecord } from '../../core/conversion/rate-record.js';
import { checkRecords, compareRecords, type RateInput } from '../../exchange/table/records.js';
import type { Database } from './database.js';

/** A record as the table holds it. A missing day or provider is stored as empty text. */
export interface Row {
  readonly day: string;
  readonly source: string;
  readonly target: string;
  readonly factor: string;
  readonly provider: string;
}

const COLUMNS = 'day, source, target, factor, provider';
const FIRST_DAY = '0000-01-01';

/** Cloudflare D1 takes 2 MB in one parameter, and a character takes up to three bytes. */
const MAX_PARAMETER_LENGTH = 600_000;
/** Cloudflare D1 allows five terms in a compound SELECT. */
const MAX_UNION_TERMS = 5;

/** Writes all of the records or none. A record for a stored direction and day replaces it. */
export async function writeRecords(database: Database, records: Iterable<RateInput>): Promise<void> {
  // Writers that lock rows in one order cannot deadlock. The sort is stable, so the later of two is kept.
  const rows = checkRecords(records)
    .sort(compareRecords)
    .filter(
      (record, index, all) =>
        index === all.length - 1 || compareRecords(record, all[index + 1] ?? record) !== 0,
    )
    .map(valuesOf);
  if (rows.length === 0) return;

  // One statement needs no transaction, and JSON keeps the number of parameters small.
  const isPostgres = database.dialect === 'postgres';
  const batches = isPostgres ? [JSON.stringify(rows)] : jsonBatches(rows);
  const elements = isPostgres
    ? 'jsonb_array_elements(?::text::jsonb)'
    : `(VALUES ${batches.map(() => '(?)').join(', ')}) AS batch, json_each(batch.column1)`;
  await database.run(
    // Without a WHERE, SQLite reads ON as part of a join.
    `INSERT INTO ${database.name()} AS stored (${COLUMNS})
     SELECT ${[0, 1, 2, 3, 4].map((column) => `value ->> ${column}`).join(', ')} FROM ${elements} WHERE true
     ON CONFLICT (day, source, target) DO UPDATE
     SET factor = excluded.factor, provider = excluded.provider, saved_at = CURRENT_TIMESTAMP
     WHERE stored.factor <> excluded.factor OR stored.provider <> excluded.provider`,
    batches,
  );
}

/** Returns the rows as JSON arrays that each fit in one parameter. */
function jsonBatches(rows: readonly string[][]): string[] {
  const json = JSON.stringify(rows);
  if (json.length <= MAX_PARAMETER_LENGTH || rows.length === 1) return [json];
  const half = Math.ceil(rows.length / 2);
  return [...jsonBatches(rows.slice(0, half)), ...jsonBatches(rows.slice(half))];
}

/** Returns every record, by day with pegs first, then by source and target. */
export function allRecords(database: Database): Promise<RateRecord[]> {
  return selectRecords(
    database,
    `SELECT ${COLUMNS} FROM ${database.name()} ORDER BY day, source, target`,
    [],
  );
}

/**
 * Selects the records that a look-up between two codes can use. They name either code, and are undated or recent. With
 * `legs` set to 'saved', the record of another pair counts only if it did not come from a look-up.
 */
export async function recordsNear(
  database: Database,
  codes: readonly [string, string],
  on: string | undefined,
  maxAgeDays: number,
  legs: 'any' | 'saved',
): Promise<RateRecord[]> {
  const isUsable = `(source IN (?, ?) AND target IN (?, ?) OR ${legs === 'any' ? 'true' : wasSaved(database)})`;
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
  const records: RateRecord[] = [];
  while (parts.length > 0) {
    const terms = parts.splice(0, MAX_UNION_TERMS);
    const sql = terms.map(
      ({ where }) =>
        `SELECT ${COLUMNS} FROM ${database.name()} AS rate
         WHERE ${where} AND (source IN (?, ?) OR target IN (?, ?)) AND ${isUsable}`,
    );
    const parameters = terms.flatMap(({ values }) => [...values, ...codes, ...codes, ...codes, ...codes]);
    for (const record of await selectRecords(database, sql.join(' UNION ALL '), parameters))
      records.push(record);
  }
  return records;
}

/** A save from before version 3 of the schema is not noted. Its record is older than any answer for its day. */
function wasSaved(database: Database): string {
  const isSame = `pair = ${pairIn('rate.source', 'rate.target')} AND day = rate.day`;
  return `EXISTS (SELECT 1 FROM ${database.name('_saves')} WHERE ${isSame})
    OR NOT EXISTS (SELECT 1 FROM ${database.name('_answers')} WHERE ${isSame} AND given_at <= rate.saved_at)`;
}

/** Returns SQL for the key of the pair in two columns. Both directions of a pair have one key. */
export function pairIn(source: string, target: string): string {
  return `(CASE WHEN ${source} < ${target} THEN ${source} || ' ' || ${target} ELSE ${target} || ' ' || ${source} END)`;
}

/**
 * Returns each provider's last day. It hops along the index from one provider to the next, where GROUP BY would read
 * every row.
 */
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

/** Returns the records that a SELECT of their columns gives. */
export async function selectRecords(
  database: Database,
  sql: string,
  parameters: string[],
): Promise<RateRecord[]> {
  return (await database.select<Row>(sql, parameters)).map(recordOf);
}

/** Returns the record that a row holds. */
export function recordOf({ day, source, target, factor, provider }: Row): RateRecord {
  return rateRecord(source, target, factor, { date: day || undefined, provider: provider || undefined });
}

/** Returns a record's values, in the order of the columns. */
export function valuesOf({ date = '', source, target, factor, provider = '' }: RateRecord): string[] {
  return [date, source, target, factor, provider];
}
