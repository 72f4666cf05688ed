import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { limitExceeded } from '../../core/number/limits.js';
import { invalidAmount, readInteger, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { checkDialect, type SqlDialect } from '../dialect.js';

/** The bounds of a PostgreSQL column that is `NUMERIC(precision, scale)`. */
export interface NumericBounds {
  /** The total number of digits that the column holds. */
  readonly precision: number;
  /** The number of those digits that come after the decimal point. */
  readonly scale: number;
}

/**
 * The type of the value that is passed to the driver, for each dialect.
 *
 * @hidden
 */
export interface SqlValueOf {
  postgres: string;
  sqlite: number | bigint;
}

/** The way in which one database engine stores an amount. */
export interface Storage {
  readonly sqlType: 'numeric' | `numeric(${number},${number})` | 'integer';
  write(amount: string): SqlValueOf[SqlDialect];
  read(value: unknown, decimals: number): Numeric;
}

/** A double keeps this many digits of any decimal. */
const FLOAT_DIGITS = 15;

/** Returns the storage of a dialect. */
export function storageOf(dialect: SqlDialect, bounds: NumericBounds | undefined): Storage {
  checkDialect(dialect);
  if (dialect === 'postgres') return numeric(bounds && checkBounds(bounds));
  if (bounds !== undefined)
    throw invalidArgument(
      'bounds',
      bounds,
      'A SQLite column takes no bounds, because it stores an integer. Leave them out.',
    );
  return INTEGER;
}

/**
 * PostgreSQL's storage. It has no bounds by default, because PostgreSQL would silently round to them, even in an UPDATE
 * that the application writes itself.
 */
function numeric(bounds: NumericBounds | undefined): Storage {
  const sqlType = bounds ? (`numeric(${bounds.precision},${bounds.scale})` as const) : 'numeric';
  return {
    sqlType,
    write(amount: string): string {
      if (!bounds) return amount;
      const [whole = '', fraction = ''] = amount.replace(/^-?0?/, '').split('.');
      const wholeDigits = bounds.precision - bounds.scale;
      if (whole.length > wholeDigits)
        throw limitExceeded(
          wholeDigits,
          `The amount ${show(amount)} is too large for a ${sqlType} column, which holds ${wholeDigits} digits before the point. Widen the column.`,
        );
      if (!/[1-9]/.test(fraction.slice(bounds.scale))) return amount;
      throw new MoneyError(
        'INEXACT',
        `A ${sqlType} column would round the amount ${show(amount)}. Give the column a larger scale.`,
        {
          value: amount,
        },
      );
    },
    read(value: unknown, decimals: number): Numeric {
      if (typeof value === 'number' && Math.abs(value) >= 10 ** (FLOAT_DIGITS - decimals))
        throw lossyFloat(value, 'text');
      return value as Numeric;
    },
  };
}

/**
 * SQLite's storage, which is a count of the smallest unit. SQLite would turn a decimal into a float, and text can be
 * neither sorted nor summed as a number.
 */
const INTEGER: Storage = {
  sqlType: 'integer',
  write(amount: string): number | bigint {
    const units = BigInt(amount.replace('.', ''));
    if (BigInt.asIntN(64, units) !== units)
      throw limitExceeded(
        64,
        `The amount ${show(amount)} is too large for SQLite, which stores it as a count of its smallest unit in 64 bits.`,
      );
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
    `It arrived as a float, which may have lost digits. Have the driver return ${exactType}, or select ` +
      'cast(column as text). In a Drizzle query that uses "with", put that cast in "extras" and leave the column out ' +
      'of "columns", as docs/recipes/storage.md shows.',
  );
}

function checkBounds(bounds: NumericBounds): NumericBounds {
  checkKeys(bounds, ['precision', 'scale'], 'bounds');
  const { precision, scale } = bounds;
  if (!Number.isInteger(scale) || scale < 0)
    throw invalidArgument(
      'scale',
      scale,
      `The scale of a column must be a whole number of 0 or more, not ${show(scale)}.`,
    );
  if (!Number.isInteger(precision) || precision < Math.max(scale, 1))
    throw invalidArgument(
      'precision',
      precision,
      `The precision of a column with the scale ${scale} must be a whole number of ${Math.max(scale, 1)} or more, not ${show(precision)}.`,
    );
  return { precision, scale };
}
