import type { Database } from '../database.js';

/** Returns the SQL types of the columns. Days sort as text only in byte order, so PostgreSQL's keys are collated. */
export function columnTypes({ dialect }: Database): Record<'key' | 'time' | 'serial', string> {
  return dialect === 'postgres'
    ? {
        key: 'TEXT COLLATE "C" NOT NULL',
        time: 'TIMESTAMPTZ NOT NULL',
        serial: 'BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
      }
    : { key: 'TEXT NOT NULL', time: 'TEXT NOT NULL', serial: 'INTEGER PRIMARY KEY' };
}

/** Lets the roles that can read or add rates do the same in new tables, so that an upgrade needs no GRANT. */
export function copyRights(database: Database, tablesFor: { SELECT: string; INSERT?: string }): string[] {
  if (database.dialect === 'sqlite') return [];
  const grants = Object.entries(tablesFor).map(
    ([right, tables]) =>
      `IF held.privilege = '${right}' THEN EXECUTE 'GRANT ${right} ON ${tables} TO ' || held.role; END IF;`,
  );
  return [
    `DECLARE held record; BEGIN
      FOR held IN SELECT privilege_type AS privilege, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') AS role
        FROM pg_class, aclexplode(relacl) WHERE oid = '${database.name()}'::regclass
      LOOP ${grants.join(' ')} END LOOP;
    END`,
  ];
}

/** Creates a trigger for each row. On PostgreSQL, a trigger that exists already gets the new statements. */
export function trigger(
  database: Database,
  suffix: string,
  event: string,
  statements: readonly string[],
  condition?: string,
): string[] {
  const name = database.name(suffix);
  const body = `${statements.join('; ')};`;
  const when = `${event} FOR EACH ROW ${condition === undefined ? '' : `WHEN (${condition})`}`;
  if (database.dialect === 'sqlite')
    return [`CREATE TRIGGER IF NOT EXISTS ${name} ${when} BEGIN ${body} END`];
  return [
    // It runs with its owner's rights, so that no other role needs the right to change the history.
    `CREATE OR REPLACE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
      AS $body$ BEGIN ${body} RETURN NEW; END $body$`,
    `EXECUTE format('ALTER FUNCTION ${name}() SET search_path = %s, pg_temp',
      (SELECT relnamespace::regnamespace FROM pg_class WHERE oid = '${database.name()}'::regclass))`,
    `REVOKE ALL ON FUNCTION ${name}() FROM PUBLIC`,
    `BEGIN CREATE TRIGGER ${name} ${when} EXECUTE FUNCTION ${name}();
      EXCEPTION WHEN duplicate_object THEN NULL; END`,
  ];
}
