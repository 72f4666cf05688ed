import { invalidArgument } from '../errors/money-error.js';

/** The database engine. */
export type SqlDialect = 'postgres' | 'sqlite';

/** Refuses an engine that slipped past the compiler. */
export function checkDialect(dialect: unknown): void {
  if (dialect !== 'postgres' && dialect !== 'sqlite')
    throw invalidArgument('dialect', dialect, '"postgres" or "sqlite"');
}
