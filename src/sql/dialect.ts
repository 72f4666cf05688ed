import { invalidArgument } from '../core/errors/money-error.js';
import { show } from '../core/errors/show.js';

/** The database engine. */
export type SqlDialect = 'postgres' | 'sqlite';

/** Refuses an engine that slipped past the compiler. */
export function checkDialect(dialect: unknown): void {
  if (dialect !== 'postgres' && dialect !== 'sqlite')
    throw invalidArgument(
      'dialect',
      dialect,
      `The dialect must be "postgres" or "sqlite", not ${show(dialect)}.`,
    );
}
