import type { ConversionRate } from '../../core/conversion/conversion-rate.js';
import { attempt } from '../../core/errors/attempt.js';
import { untilAborted } from '../../exchange/calls/abort.js';
import { keyOf, sourceFailed } from '../../exchange/calls/lookup.js';
import { RateIndex } from '../../exchange/table/rate-index.js';
import { RateTable } from '../../exchange/table/rate-table.js';
import { checkRecords } from '../../exchange/table/records.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { offerAnswer, readAnswer, type Legs } from './answers.js';
import { STORE, type Database } from './database.js';
import { recordsNear } from './rows.js';

/** What a store holds for two currencies, during one look-up. Where it holds nothing, the legs are empty. */
export interface StoredPair {
  /** Returns the legs that `RateTable`'s rules choose for a day, or for the newest rate. */
  find(on: string | undefined): Promise<Legs>;
  /**
   * Does the same, but makes a cross rate only from records that were saved, and not from those of look-ups. It looks back
   * for at least so many days.
   */
  findSaved(on: string | undefined, days?: number): Promise<Legs>;
  /** Returns the answer that was given for a past day. */
  answer(day: string): Promise<Legs>;
  /** Stores these legs as the answer for a past day, unless one is stored already. Returns the stored answer. */
  offer(day: string, legs: Legs): Promise<Legs>;
  /** Returns the rate that the legs make. */
  rateOf(legs: Legs): ConversionRate<string, string>;
}

/** Gives access to what the store holds for one pair. Each call rejects as soon as the signal aborts. */
export function storedPair(
  database: Database,
  maxAgeDays: number,
  source: Currency<string>,
  target: Currency<string>,
  signal: AbortSignal | undefined,
): StoredPair {
  const codes = [keyOf(source), keyOf(target)] as const;
  async function find(on: string | undefined, legs: 'any' | 'saved', days: number = 0): Promise<Legs> {
    const records = await untilAborted(
      recordsNear(database, codes, on, Math.max(maxAgeDays, days), legs),
      signal,
    );
    // The query has already applied the day and the age limit.
    return new RateIndex(checkRows(records)).route(...codes, -Infinity, Infinity) ?? [];
  }
  return {
    find: (on) => find(on, 'any'),
    findSaved: (on, days) => find(on, 'saved', days),
    answer: (day) => untilAborted(readAnswer(database, codes, day), signal),
    offer: (day, legs) => untilAborted(offerAnswer(database, codes, day, checkRecords(legs)), signal),
    rateOf: (legs) => RateTable.of(checkRows(legs), { maxAgeDays: Infinity }).rate(source, target),
  };
}

function checkRows(records: Legs): Legs {
  const checked = attempt(() => checkRecords(records));
  if (checked.ok) return checked.value;
  throw sourceFailed(
    STORE,
    'The SQL rate store holds a row that is not a valid rate. The cause of this error says what is wrong with it.',
    { cause: checked.error },
  );
}
