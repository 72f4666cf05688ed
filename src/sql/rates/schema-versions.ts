import type { Database } from './database.js';

/**
 * The statements of each schema version. A released one never changes. Each statement must be safe to run again,
 * because SQLite's are not in one transaction, and another process may be running them too.
 */
export const SCHEMA_VERSIONS: readonly ((database: Database) => string[])[] = [version1, version2];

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

  const keepReplaced = `INSERT INTO ${replaced} (day, source, target, factor, provider, saved_at)
    VALUES (OLD.day, OLD.source, OLD.target, OLD.factor, OLD.provider, OLD.saved_at)`;
  // A saved record corrects each answer for its pair whose rate is from its day or an earlier one.
  const isSamePair = "pair IN (NEW.source || ' ' || NEW.target, NEW.target || ' ' || NEW.source)";
  const correctAnswers = `UPDATE ${answers} SET since = NEW.day, day_1 = NEW.day, source_1 = NEW.source,
      target_1 = NEW.target, factor_1 = NEW.factor, provider_1 = NEW.provider,
      day_2 = '', source_2 = '', target_2 = '', factor_2 = '', provider_2 = ''
    WHERE ${isSamePair} AND day >= NEW.day AND since <= NEW.day`;
  // A record that only repeats the answer for its day came from a look-up, which corrects nothing.
  const isNotFromLookUp = `NOT EXISTS (SELECT 1 FROM ${answers} WHERE ${isSamePair} AND day = NEW.day
    AND day_1 = NEW.day AND source_1 = NEW.source AND factor_1 = NEW.factor AND source_2 = '')`;
  // Only the first answer for a pair and day is inserted, so only the winner of a race becomes a record.
  const recordAnswer = `INSERT INTO ${rates} (day, source, target, factor, provider)
    SELECT NEW.day, NEW.source_1, NEW.target_1, NEW.factor_1, NEW.provider_1
    WHERE NEW.day_1 = NEW.day AND NEW.source_2 = '' ON CONFLICT DO NOTHING`;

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
    ...copyRights(database, [replaced, answers, database.name('_migrations')], answers),
    ...trigger(database, '_on_update', `UPDATE ON ${rates}`, [keepReplaced, correctAnswers]),
    ...trigger(database, '_on_insert', `INSERT ON ${rates}`, [`${correctAnswers} AND ${isNotFromLookUp}`]),
    ...trigger(database, '_on_answer', `INSERT ON ${answers}`, [recordAnswer]),
  ];
}

/** Lets the roles that can read or add rates do the same in the new tables, so that an upgrade needs no GRANT. */
function copyRights(database: Database, readable: readonly string[], writable: string): string[] {
  if (database.dialect === 'sqlite') return [];
  return [
    `DECLARE held record; BEGIN
      FOR held IN SELECT privilege_type AS privilege, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') AS role
        FROM pg_class, aclexplode(relacl) WHERE oid = '${database.name()}'::regclass
      LOOP
        IF held.privilege = 'SELECT' THEN EXECUTE 'GRANT SELECT ON ${readable.join(', ')} TO ' || held.role; END IF;
        IF held.privilege = 'INSERT' THEN EXECUTE 'GRANT INSERT ON ${writable} TO ' || held.role; END IF;
      END LOOP;
    END`,
  ];
}

function trigger(database: Database, suffix: string, event: string, statements: readonly string[]): string[] {
  const name = database.name(suffix);
  const body = `${statements.join('; ')};`;
  if (database.dialect === 'sqlite')
    return [`CREATE TRIGGER IF NOT EXISTS ${name} AFTER ${event} BEGIN ${body} END`];
  return [
    // It runs with its owner's rights, so that no other role needs the right to change the history.
    `CREATE OR REPLACE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN ${body} RETURN NULL; END $body$`,
    `EXECUTE format('ALTER FUNCTION ${name}() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '${database.name()}'::regclass))`,
    `REVOKE ALL ON FUNCTION ${name}() FROM PUBLIC`,
    `BEGIN CREATE TRIGGER ${name} AFTER ${event} FOR EACH ROW EXECUTE FUNCTION ${name}();
      EXCEPTION WHEN duplicate_object THEN NULL; END`,
  ];
}

/** Days sort as text only in byte order, which is why PostgreSQL's keys are collated. */
function columnTypes({ dialect }: Database): Record<'key' | 'time' | 'serial', string> {
  return dialect === 'postgres'
    ? {
        key: 'TEXT COLLATE "C" NOT NULL',
        time: 'TIMESTAMPTZ NOT NULL',
        serial: 'BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
      }
    : { key: 'TEXT NOT NULL', time: 'TEXT NOT NULL', serial: 'INTEGER PRIMARY KEY' };
}
