import { describeNearMiss, findNearMiss, type KnownKeys } from '../../errors/keys.js';
import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { readDecimal, writeDecimal } from '../../number/decimal-text.js';
import { exactUnits } from '../../number/fraction.js';
import { limitExceeded, MAX_DECIMALS } from '../../number/limits.js';
import { checkMode, ROUNDING_MODES, type RoundingMode } from '../../number/rounding.js';
import { isCurrencyCode } from './currency-code.js';

/** What `defineCurrency` takes. */
export interface CurrencyDefinition<Code extends string = string, Context extends string = string> {
  /** Up to 32 letters and digits, with `.`, `_` or `-` after the first: 'EUR', '1INCH'. */
  readonly code: Code;
  /** The decimals of rounded money: 2 for EUR, 0 for JPY. */
  readonly exponent: number;
  /** The name in English. Default: the code. */
  readonly name?: string | undefined;
  /** The sign in English. Default: the code. */
  readonly symbol?: string | undefined;
  /** The ISO 4217 number, as three digits: '008'. */
  readonly numeric?: string | undefined;
  /** The decimals of precise money. Default: the larger of 8 and `exponent + 4`. */
  readonly precision?: number | undefined;
  /** The mode used where none is given. Default: 'halfExpand'. */
  readonly rounding?: RoundingMode | undefined;
  /** The smallest amount that can be paid in cash, where it is larger than the minor unit: '0.05'. */
  readonly cashStep?: string | undefined;
  /** Whether the currency is no longer issued. */
  readonly withdrawn?: boolean | undefined;
  /** The bounded context that owns this copy of the currency. */
  readonly context?: Context | undefined;
}

/** A currency's definition, with every default filled in. */
export interface CurrencyFacts<out Code extends string = string> {
  /** The code: 'EUR'. */
  readonly code: Code;
  /** The decimals of rounded money. */
  readonly exponent: number;
  /** The name in English. */
  readonly name: string;
  /** The sign in English. */
  readonly symbol: string;
  /** The ISO 4217 number, as three digits. */
  readonly numeric: string | undefined;
  /** The decimals of precise money. */
  readonly precision: number;
  /** The mode used where none is given. */
  readonly rounding: RoundingMode;
  /** The smallest amount that can be paid in cash, with all of `exponent`'s decimals. */
  readonly cashStep: string | undefined;
  /** Whether the currency is no longer issued. */
  readonly withdrawn: boolean;
  /** The bounded context that owns this copy of the currency. */
  readonly context: string | undefined;
}

const DEFINITION_KEYS: KnownKeys<CurrencyDefinition> = {
  code: '',
  exponent: 'decimals digits minorUnits',
  name: '',
  symbol: '',
  numeric: '',
  precision: '',
  rounding: 'mode roundingMode',
  cashStep: 'cashRounding',
  withdrawn: '',
  context: '',
};

/** The mode that was asked for, or else the currency's own. */
export function modeOf(currency: CurrencyFacts, mode: RoundingMode | undefined): RoundingMode {
  return mode === undefined ? currency.rounding : checkMode(mode);
}

/** Fills in the defaults, and refuses a definition that breaks a rule with `INVALID_CURRENCY`. */
export function completeDefinition(definition: CurrencyDefinition): CurrencyFacts {
  // Spreading turns null into an empty definition, which is refused like any other.
  const given = { ...definition };
  const miss = findNearMiss(given, DEFINITION_KEYS);
  if (miss) {
    const message = describeNearMiss(miss, "a currency's definition");
    throw new MoneyError('INVALID_CURRENCY', message, { field: miss.meant, value: miss.given });
  }
  const { code, exponent, name = code, symbol = code, numeric, context, cashStep } = given;
  const { rounding = 'halfExpand', withdrawn = false } = given;

  function check(field: keyof CurrencyDefinition, holds: boolean, mustBe: string): asserts holds {
    if (holds) return;
    const value = show(given[field]);
    const message = `The ${field} of currency ${show(code)} must be ${mustBe}, not ${value}.`;
    throw new MoneyError('INVALID_CURRENCY', message, { field, value });
  }

  check('code', isCurrencyCode(code), 'up to 32 letters and digits');
  check('exponent', Number.isInteger(exponent) && exponent >= 0, 'a whole number from 0');
  const { precision = Math.min(Math.max(8, exponent + 4), MAX_DECIMALS) } = given;
  if (exponent > MAX_DECIMALS || precision > MAX_DECIMALS)
    throw limitExceeded(code, MAX_DECIMALS, 'decimals');
  check('precision', Number.isInteger(precision) && precision >= exponent, `a whole number from ${exponent}`);
  check('rounding', ROUNDING_MODES.includes(rounding), `one of ${ROUNDING_MODES.join(', ')}`);
  check('name', matches(name, /\S/), 'text');
  check('symbol', matches(symbol, /\S/), 'text');
  check('context', context === undefined || matches(context, /\S/), 'text');
  check('numeric', numeric === undefined || matches(numeric, /^\d{3}$/), 'three digits as text');
  check('withdrawn', typeof withdrawn === 'boolean', 'true or false');

  const step = typeof cashStep === 'string' ? readDecimal(cashStep) : undefined;
  const stepUnits = (step && exactUnits(step, exponent)) ?? 0;
  check(
    'cashStep',
    cashStep === undefined || stepUnits > 0,
    'a positive multiple of the minor unit, as text',
  );

  const fullStep = step && writeDecimal(stepUnits, exponent);
  return {
    code,
    exponent,
    name,
    symbol,
    numeric,
    precision,
    rounding,
    cashStep: fullStep,
    withdrawn,
    context,
  };
}

function matches(value: unknown, pattern: RegExp): boolean {
  return typeof value === 'string' && pattern.test(value);
}
