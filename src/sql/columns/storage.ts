import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { limitExceeded } from '../../number/limits.js';
import { invalidAmount, readInteger, type Numeric } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import { checkDialect, type SqlDialect } from '../dialect.js';

/** The bounds of a PostgreSQL column that is `NUMERIC(precision, scale)`. */
export interface NumericBounds {
  /** How many digits it holds in all. */
  readonly precision: number;
  /** How many of them are decimals. */
  readonly scale: number;
}

/** What is handed to a driver, by dialect. */
export interface SqlValueOf {
  postgres: string;
  sqlite: number | bigint;
}

/** How one engine holds an amount that has so many decimals. */
export interface Storage {
  readonly sqlType: 'numeric' | `numeric(${number},${number})` | 'integer';
  /** Whether the value has a type that `write` returns. */
  isDriverValue(value: unknown): value is SqlValueOf[SqlDialect];
  write(amount: string): SqlValueOf[SqlDialect];
  read(value: unknown, decimals: number): Numeric;
}

const BOUNDS_KEYS: KnownKeys<NumericBounds> = { precision: 'digits', scale: 'decimals' };

/** A double keeps this many digits of any decimal. */
const FLOAT_DIGITS = 15;

/** The storage of a dialect. */
export function storageOf(dialect: SqlDialect, bounds: NumericBounds | undefined): Storage {
  checkDialect(dialect);
  if (dialect === 'postgres') return numeric(bounds && checkBounds(bounds));
  if (bounds !== undefined)
    throw invalidArgument('bounds', bounds, 'left out for SQLite, which stores an integer');
  return INTEGER;
}

/** With no bounds by default: PostgreSQL would round to them silently, also in an UPDATE of your own. */
function numeric(bounds: NumericBounds | undefined): Storage {
  const sqlType = bounds ? (`numeric(${bounds.precision},${bounds.scale})` as const) : 'numeric';
  return {
    sqlType,
    isDriverValue: (value: unknown) => typeof value === 'string',
    write(amount: string): string {
      if (!bounds) return amount;
      const [whole = '', fraction = ''] = amount.replace(/^-?0?/, '').split('.');
      const wholeDigits = bounds.precision - bounds.scale;
      if (whole.length > wholeDigits)
        throw limitExceeded(show(amount), wholeDigits, `whole digits in ${sqlType}`);
      if (!/[1-9]/.test(fraction.slice(bounds.scale))) return amount;
      throw new MoneyError('INEXACT', `${sqlType} would round ${show(amount)}: widen the column.`, {
        value: amount,
      });
    },
    read(value: unknown, decimals: number): Numeric {
      if (typeof value === 'number' && Math.abs(value) >= 10 ** (FLOAT_DIGITS - decimals))
        throw lossyFloat(value, 'text');
      return value as Numeric;
    },
  };
}

/** SQLite turns a decimal into a float, and text neither sorts nor sums. So it holds a count of the smallest unit. */
const INTEGER: Storage = {
  sqlType: 'integer',
  isDriverValue: (value: unknown): value is number | bigint =>
    typeof value === 'bigint' || Number.isSafeInteger(value),
  write(amount: string): number | bigint {
    const units = BigInt(amount.replace('.', ''));
    if (BigInt.asIntN(64, units) !== units) throw limitExceeded(show(amount), 64, "bits in SQLite's integer");
    return Number.isSafeInteger(Number(units)) ? Number(units) : units;
  },
  read(value: unknown, decimals: number): Numeric {
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      throw lossyFloat(value, 'bigints');
    return Ratio.of(readInteger(value as Numeric, 'count of units in the column'), `1e${decimals}`);
  },
};

function lossyFloat(value: number, exactType: 'text' | 'bigints'): MoneyError {
  return invalidAmount(
    value,
    `it arrived as a float, which may have lost digits. Have the driver return ${exactType}, or select ` +
      'cast(column as text). In a Drizzle query that uses "with", put that cast in "extras" and leave the column out ' +
      'of "columns", as docs/recipes/storage.md shows',
  );
}

function checkBounds(bounds: NumericBounds): NumericBounds {
  checkKeys(bounds, BOUNDS_KEYS, 'bounds');
  const { precision, scale } = bounds;
  if (!Number.isInteger(scale) || scale < 0) throw invalidArgument('scale', scale, 'a whole number from 0');
  if (!Number.isInteger(precision) || precision < Math.max(scale, 1))
    throw invalidArgument('precision', precision, `a whole number from ${Math.max(scale, 1)}`);
  return { precision, scale };
}
