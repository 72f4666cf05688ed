import type { RateRecord } from '../../conversion/rate-record.js';
import type { Database } from './database.js';
import { selectRecords, valuesOf } from './rows.js';

/** The records that a rate is made of: one for a direct or inverse rate, and two for a cross rate. */
export type Legs = readonly RateRecord[];

/** Returns the day that a rate of these legs is from, or `undefined` if they are all pegs. */
export function dayOf(legs: Legs): string | undefined {
  return legs.find(({ date }) => date !== undefined)?.date;
}

/**
 * Returns the legs of the answer that was given for a pair and a day, or none. An answer names its records, so a leg
 * that was saved again since has its new factor.
 */
export function readAnswer(database: Database, codes: readonly string[], day: string): Promise<Legs> {
  const selects = [1, 2].map(
    (leg) => `SELECT day_${leg} AS day, source_${leg} AS source, target_${leg} AS target,
        coalesce(saved.factor, factor_${leg}) AS factor, coalesce(saved.provider, provider_${leg}) AS provider
      FROM ${database.name('_answers')} AS answer LEFT JOIN ${database.name()} AS saved
        ON saved.day = day_${leg} AND saved.source = source_${leg} AND saved.target = target_${leg}
      WHERE pair = ? AND answer.day = ? AND source_${leg} <> ''`,
  );
  return selectRecords(database, selects.join(' UNION ALL '), [pairOf(codes), day, pairOf(codes), day]);
}

/** Stores these legs as the answer for a pair and a day, unless one is stored already. Returns the stored answer. */
export async function offerAnswer(
  database: Database,
  codes: readonly string[],
  day: string,
  legs: Legs,
): Promise<Legs> {
  const [first, second = ['', '', '', '', '']] = legs.map(valuesOf);
  const values = [pairOf(codes), day, dayOf(legs) ?? day, ...(first ?? []), ...second];
  await database.run(
    `INSERT INTO ${database.name('_answers')} (pair, day, since,
       day_1, source_1, target_1, factor_1, provider_1, day_2, source_2, target_2, factor_2, provider_2)
     VALUES (${values.map(() => '?').join(', ')}) ON CONFLICT DO NOTHING`,
    values,
  );
  return readAnswer(database, codes, day);
}

/** Both directions of a pair have one key. */
function pairOf(codes: readonly string[]): string {
  return [...codes].sort().join(' ');
}
