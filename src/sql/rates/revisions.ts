import type { RateRecord } from '../../core/conversion/rate-record.js';
import type { Database } from './database.js';
import { recordOf, type Row } from './rows.js';

/** A rate record as it was saved at one time, whether or not it has been replaced since. */
export type RateRevision = RateRecord & {
  /** The time at which it was saved, by the database's clock, such as '2026-04-13T16:05:00.000Z'. */
  readonly savedAt: string;
};

/** Returns every record that was ever saved between two codes for a day, in either direction, oldest first. */
export async function revisionsOf(
  database: Database,
  [a, b]: readonly [string, string],
  day: string,
): Promise<RateRevision[]> {
  const time =
    database.dialect === 'postgres'
      ? `to_char(saved_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`
      : "strftime('%Y-%m-%dT%H:%M:%fZ', saved_at)";
  const select = (table: string, order: string): string =>
    `SELECT day, source, target, factor, provider, ${time} AS saved, ${order} FROM ${table}
     WHERE day = ? AND (source = ? AND target = ? OR source = ? AND target = ?)`;
  const parameters = [day, a, b, b, a];
  const rows = await database.select<Row & { saved: string }>(
    `${select(database.name('_replaced'), '0 AS is_current, id')} UNION ALL ${select(database.name(), '1, 0')}
     ORDER BY is_current, id`,
    [...parameters, ...parameters],
  );

  const revisions = rows.map((row) => ({ ...recordOf(row), savedAt: row.saved }));
  return mergeByTime(
    revisions.filter(({ source }) => source === a),
    revisions.filter(({ source }) => source !== a),
  );
}

/**
 * Merges the revisions of both directions by time. Each direction keeps its own order, which is exact even where two
 * saves have the same time.
 */
function mergeByTime(first: RateRevision[], second: RateRevision[]): RateRevision[] {
  const merged: RateRevision[] = [];
  while (first[0] && second[0])
    merged.push(...(second[0].savedAt < first[0].savedAt ? second : first).splice(0, 1));
  return [...merged, ...first, ...second];
}
