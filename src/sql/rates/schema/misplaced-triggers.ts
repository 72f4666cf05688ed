// Where a schema further along the search path held a store of version 1, release 0.2 made no table of rates for the
// current schema, and put its triggers on that other store. This file finds and undoes that.
import type { Database } from '../database.js';

/** Whether the current schema's table of rates lacks the triggers that its list of versions promises. */
export async function hasMisplacedTriggers(database: Database): Promise<boolean> {
  return database.dialect === 'postgres' && (await database.select(ownTrigger(database))).length === 0;
}

/** Returns PL/pgSQL that gives the other store its own triggers back, and lets this one be migrated again. */
export function takeBackTriggers(database: Database): string {
  return `IF NOT EXISTS (${ownTrigger(database)}) THEN
    DECLARE stray record; BEGIN
      FOR stray IN SELECT tgname AS name, tgrelid::regclass AS rates,
          to_regproc(format('%s.%I', relnamespace::regnamespace, tgname)) AS own_function
        FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid JOIN pg_class ON pg_class.oid = tgrelid
        WHERE pronamespace = ${CURRENT_SCHEMA} AND relnamespace <> pronamespace AND relname = '${database.bareName()}'
          AND tgname IN ('${database.bareName('_on_update')}', '${database.bareName('_on_insert')}')
      LOOP
        EXECUTE format('DROP TRIGGER %I ON %s', stray.name, stray.rates);
        IF stray.own_function IS NOT NULL THEN
          EXECUTE format('CREATE TRIGGER %I AFTER %s ON %s FOR EACH ROW EXECUTE FUNCTION %s()',
            stray.name, right(stray.name, length('update')), stray.rates, stray.own_function);
        END IF;
      END LOOP;
    END;
    DELETE FROM ${database.name('_migrations')} WHERE version > 1;
  END IF`;
}

const CURRENT_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';

function ownTrigger(database: Database): string {
  return `SELECT 1 AS found FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
    WHERE relnamespace = ${CURRENT_SCHEMA} AND tgname = '${database.bareName('_on_update')}'`;
}
