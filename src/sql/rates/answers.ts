// The rule for an answer. The first look-up of a pair and a past day stores the records that it found, and the day that
// their rate is from. The answer is then the pair's last save for the latest day from that day to the day that was asked
// for. Without such a save, it is the stored records, each replaced by the last save for its own pair and day. Saves are
// looked for at each read, so it does not matter in which order a save and a look-up reach the database.
import type { RateRecord } from '../../core/conversion/rate-record.js';
import type { Database } from './database.js';
import { pairIn, recordOf, valuesOf, type Row } from './rows.js';

/** The records that a rate is made of: one for a direct or inverse rate, and two for a cross rate. */
export type Legs = readonly RateRecord[];

/** Returns the day that a rate of these legs is from, or `undefined` if they are all pegs. */
export function dayOf(legs: Legs): string | undefined {
  return legs.find(({ date }) => date !== undefined)?.date;
}

/** Returns the legs of the answer for a pair and a day, or none. A cache of reads keeps one result for each `edition`. */
export async function readAnswer(
  database: Database,
  codes: readonly string[],
  day: string,
  edition: string = 'any',
): Promise<Legs> {
  const [rates, answers, saves] = [database.name(), database.name('_answers'), database.name('_saves')];
  const isAsked = "answer.pair = ? AND answer.day = ? AND ? <> ''";
  const storedLeg = (leg: number): string =>
    `SELECT ${leg} AS leg, day_${leg} AS day,
        coalesce(rate.source, source_${leg}) AS source, coalesce(rate.target, target_${leg}) AS target,
        coalesce(rate.factor, factor_${leg}) AS factor, coalesce(rate.provider, provider_${leg}) AS provider
      FROM ${answers} AS answer
      LEFT JOIN ${saves} AS save ON save.pair = ${pairIn(`source_${leg}`, `target_${leg}`)} AND save.day = day_${leg}
      LEFT JOIN ${rates} AS rate ON rate.day = day_${leg}
        AND rate.source = coalesce(save.source, source_${leg}) AND rate.target = coalesce(save.target, target_${leg})
      WHERE ${isAsked} AND source_${leg} <> ''`;
  const corrections = `SELECT 0, rate.day, rate.source, rate.target, rate.factor, rate.provider
    FROM ${answers} AS answer
    JOIN ${saves} AS save ON save.pair = answer.pair AND save.day BETWEEN answer.since AND answer.day
    JOIN ${rates} AS rate ON rate.day = save.day AND rate.source = save.source AND rate.target = save.target
    WHERE ${isAsked}`;

  const asked = [pairOf(codes), day, edition];
  const rows = await database.select<Row & { leg: unknown }>(
    `${storedLeg(1)} UNION ALL ${storedLeg(2)} UNION ALL ${corrections} ORDER BY leg, day DESC`,
    [...asked, ...asked, ...asked],
  );
  const isCorrected = Number(rows[0]?.leg) === 0;
  return rows.slice(0, isCorrected ? 1 : 2).map(recordOf);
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
  // A cache, such as Hyperdrive, may remember that there was no answer a moment ago.
  return readAnswer(database, codes, day, String(Math.random()));
}

/** Both directions of a pair have one key. */
function pairOf(codes: readonly string[]): string {
  return [...codes].sort().join(' ');
}
