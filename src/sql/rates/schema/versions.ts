import type { Database } from '../database.js';
import { pairIn } from '../rows.js';
import { columnTypes, copyRights, trigger } from './parts.js';

/**
 * The statements of each schema version. A released one never changes. Each statement must be safe to run again,
 * because SQLite's are not in one transaction, and another process may be running them too.
 */
export const SCHEMA_VERSIONS: readonly ((database: Database) => string[])[] = [version1, version2, version3];

/** How far a save reaches for instances of release 0.2, which read an answer without looking for later saves. */
const COPIED_DAYS = 45;

/** Creates the table of rates. An empty day marks a peg, because a key cannot hold NULL. */
function version1(database: Database): string[] {
  const { key, time } = columnTypes(database);
  return [
    `CREATE TABLE IF NOT EXISTS ${database.name('_schema')} (version INTEGER PRIMARY KEY)`,
    `CREATE TABLE IF NOT EXISTS ${database.name()} (
      day ${key}, source ${key}, target ${key}, factor TEXT NOT NULL, provider ${key},
      saved_at ${time} DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (day, source, target))`,
    `CREATE INDEX IF NOT EXISTS ${database.name('_provider')} ON ${database.name()} (provider, day)`,
    `INSERT INTO ${database.name('_schema')} VALUES (1) ON CONFLICT DO NOTHING`,
  ];
}

/**
 * Creates the tables for the replaced records, and the answers that were given for past days. The table of rates is not
 * touched, and triggers fill the new tables, so that the statements of version 1 still work and what they replace is
 * kept too.
 */
function version2(database: Database): string[] {
  const { key, time, serial } = columnTypes(database);
  const [rates, replaced, answers] = [database.name(), database.name('_replaced'), database.name('_answers')];

  const isSamePair = "pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source)";
  const correctAnswers = `${copyIntoAnswers(database)} AND ${isSamePair} AND day >= NEW.day`;

  return [
    `CREATE TABLE IF NOT EXISTS ${replaced} (
      id ${serial}, day ${key}, source ${key}, target ${key}, factor TEXT NOT NULL, provider ${key}, saved_at ${time})`,
    `CREATE INDEX IF NOT EXISTS ${database.name('_replaced_day')} ON ${replaced} (day, source, target)`,
    `CREATE TABLE IF NOT EXISTS ${answers} (
      pair ${key}, day ${key}, since ${key},
      day_1 ${key}, source_1 ${key}, target_1 ${key}, factor_1 TEXT NOT NULL, provider_1 ${key},
      day_2 ${key}, source_2 ${key}, target_2 ${key}, factor_2 TEXT NOT NULL, provider_2 ${key},
      given_at ${time} DEFAULT CURRENT_TIMESTAMP,
      PRIMARY KEY (pair, day))`,
    ...copyRights(database, {
      SELECT: [replaced, answers, database.name('_migrations')].join(),
      INSERT: answers,
    }),
    ...trigger(database, '_on_update', `AFTER UPDATE ON ${rates}`, [keepReplaced(database), correctAnswers]),
    ...trigger(database, '_on_insert', `AFTER INSERT ON ${rates}`, [
      `${correctAnswers} AND NOT ${repeatsAnswer(database)}`,
    ]),
    ...trigger(database, '_on_answer', `AFTER INSERT ON ${answers}`, [
      `${recordAnswer(database)} ON CONFLICT DO NOTHING`,
    ]),
  ];
}

/**
 * Creates the table that names, for each pair and day, the direction that was saved last. A trigger before each insert
 * fills it, so it also sees a save that changes no record, whichever release made it.
 */
function version3(database: Database): string[] {
  const { key } = columnTypes(database);
  const [rates, answers, saves] = [database.name(), database.name('_answers'), database.name('_saves')];
  const isPostgres = database.dialect === 'postgres';

  const pair = pairIn('NEW.source', 'NEW.target');
  const noteSave = `INSERT INTO ${saves} VALUES (${pair}, NEW.day, NEW.source, NEW.target)
    ON CONFLICT (pair, day) DO UPDATE SET source = excluded.source, target = excluded.target
    WHERE ${saves}.source <> excluded.source`;
  const lastDay = isPostgres
    ? `to_char(to_date(NEW.day, 'YYYY-MM-DD') + ${COPIED_DAYS}, 'YYYY-MM-DD')`
    : `date(NEW.day, '+${COPIED_DAYS} days')`;
  const onSave = [
    noteSave,
    `${copyIntoAnswers(database)} AND pair = ${pair} AND day BETWEEN NEW.day AND ${lastDay}
      AND NOT (day_1 = NEW.day AND source_1 = NEW.source AND source_2 = '')`,
  ];
  const onUpdate = [keepReplaced(database), noteSave];
  const createTable = `CREATE TABLE IF NOT EXISTS ${saves} (
    pair ${key}, day ${key}, source ${key}, target ${key}, PRIMARY KEY (pair, day))`;

  if (isPostgres) {
    return [
      // Only this table is locked, and only once, so the migration cannot deadlock with a save or a look-up.
      `LOCK TABLE ${rates}`,
      createTable,
      ...copyRights(database, { SELECT: saves }),
      // The record of a look-up is inserted by another trigger, and is no save.
      ...trigger(database, '_on_save', `BEFORE INSERT ON ${rates}`, onSave, 'pg_trigger_depth() = 0'),
      ...trigger(database, '_on_update', `AFTER UPDATE ON ${rates}`, onUpdate),
      `DROP TRIGGER IF EXISTS ${database.name('_on_insert')} ON ${rates}`,
      `DROP FUNCTION IF EXISTS ${database.name('_on_insert')}`,
    ];
  }

  const isNew = (suffix: string): string =>
    `NOT EXISTS (SELECT 1 FROM ${rates} AS stored
      WHERE stored.day = NEW.day AND stored.source = NEW.source${suffix} AND stored.target = NEW.target${suffix})`;
  const isOldTriggerGone = `NOT EXISTS (SELECT 1 FROM sqlite_master WHERE name = '${database.bareName('_on_update')}')`;
  // SQLite cannot replace a trigger. In this order, a save between any two statements is handled exactly once.
  return [
    createTable,
    ...trigger(database, '_on_look_up', `AFTER INSERT ON ${answers}`, [
      `${recordAnswer(database)} AND ${isNew('_1')}`,
    ]),
    `DROP TRIGGER IF EXISTS ${database.name('_on_answer')}`,
    ...trigger(
      database,
      '_on_save',
      `BEFORE INSERT ON ${rates}`,
      onSave,
      `NOT (${isNew('')} AND ${repeatsAnswer(database)})`,
    ),
    ...trigger(database, '_on_replace', `AFTER UPDATE ON ${rates}`, onUpdate, isOldTriggerGone),
    `DROP TRIGGER IF EXISTS ${database.name('_on_update')}`,
    `DROP TRIGGER IF EXISTS ${database.name('_on_insert')}`,
  ];
}

function keepReplaced(database: Database): string {
  return `INSERT INTO ${database.name('_replaced')} (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at)`;
}

/** Copies a saved record into the answers whose rate is from its day or before. The caller adds the pair and the days. */
function copyIntoAnswers(database: Database): string {
  return `UPDATE ${database.name('_answers')} SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE since <= NEW.day`;
}

/** Makes a record of a day's own answer. Only the first answer is inserted, so only the winner of a race becomes one. */
function recordAnswer(database: Database): string {
  return `INSERT INTO ${database.name()} (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = ''`;
}

/** Whether a record is the same as the answer for its day, as the record of a look-up is. */
function repeatsAnswer(database: Database): string {
  return `EXISTS (SELECT 1 FROM ${database.name('_answers')}
    WHERE pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source) AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = '')`;
}
