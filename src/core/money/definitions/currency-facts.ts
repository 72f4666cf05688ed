import { checkKeys } from '../../errors/arguments.js';
import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { readDecimal, writeDecimal } from '../../number/decimal-text.js';
import { exactUnits } from '../../number/fraction.js';
import { limitExceeded, MAX_DECIMALS } from '../../number/limits.js';
import { checkMode, ROUNDING_MODES, type RoundingMode } from '../../number/rounding.js';
import { isCurrencyCode } from './currency-code.js';

/** The facts that `defineCurrency` takes. Only `code` and `exponent` are required. */
export interface CurrencyDefinition<Code extends string = string, Context extends string = string> {
  /** The code, such as 'EUR' or '1INCH'. It has up to 32 letters and digits, and may have `.`, `_` or `-` after the first. */
  readonly code: Code;
  /** How many decimals rounded money has: 2 for EUR, and 0 for JPY. */
  readonly exponent: number;
  /** The name in English. The default is the code. */
  readonly name?: string | undefined;
  /** The symbol in English, such as '€'. The default is the code. */
  readonly symbol?: string | undefined;
  /** The ISO 4217 number, as three digits: '008'. */
  readonly numeric?: string | undefined;
  /** How many decimals precise money has. The default is the larger of 8 and `exponent + 4`. */
  readonly precision?: number | undefined;
  /** The rounding mode that applies when a call names none. The default is 'halfExpand'. */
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
  /** The code, such as 'EUR'. */
  readonly code: Code;
  /** How many decimals rounded money has: 2 for EUR, and 0 for JPY. */
  readonly exponent: number;
  /** The name in English. */
  readonly name: string;
  /** The symbol in English, such as '€'. */
  readonly symbol: string;
  /** The ISO 4217 number, as three digits. */
  readonly numeric: string | undefined;
  /** How many decimals precise money has. */
  readonly precision: number;
  /** The rounding mode that applies when a call names none. */
  readonly rounding: RoundingMode;
  /** The smallest amount that can be paid in cash, such as '0.05', if it is larger than the minor unit. */
  readonly cashStep: string | undefined;
  /** Whether the currency is no longer issued. */
  readonly withdrawn: boolean;
  /** The bounded context that owns this copy of the currency. */
  readonly context: string | undefined;
}

const DEFINITION_KEYS = [
  'code',
  'exponent',
  'name',
  'symbol',
  'numeric',
  'precision',
  'rounding',
  'cashStep',
  'withdrawn',
  'context',
] as const;

const MUST_BE_TEXT = 'It must be text that is not blank.';

/** The mode that was asked for, or else the currency's own. */
export function modeOf(currency: CurrencyFacts, mode: RoundingMode | undefined): RoundingMode {
  return mode === undefined ? currency.rounding : checkMode(mode);
}

/** Fills in the defaults, and refuses a definition that breaks a rule with `INVALID_CURRENCY`. */
export function completeDefinition(definition: CurrencyDefinition): CurrencyFacts {
  // Spreading turns null into an empty definition, which is refused like any other.
  const given = { ...definition };
  checkKeys(
    given,
    DEFINITION_KEYS,
    'definition of a currency',
    (field, message) => new MoneyError('INVALID_CURRENCY', message, { field, value: field }),
  );
  const { code, exponent, name = code, symbol = code, numeric, context, cashStep } = given;
  const { rounding = 'halfExpand', withdrawn = false } = given;

  function check(field: keyof CurrencyDefinition, holds: boolean, rule: string): asserts holds {
    if (holds) return;
    const value = show(given[field]);
    const message = `In the currency ${show(code)}, the field ${field} cannot be ${value}. ${rule}`;
    throw new MoneyError('INVALID_CURRENCY', message, { field, value });
  }

  if (!isCurrencyCode(code)) {
    const message = `The code of a currency must be up to 32 letters and digits, not ${show(code)}.`;
    throw new MoneyError('INVALID_CURRENCY', message, { field: 'code', value: show(code) });
  }
  check('exponent', Number.isInteger(exponent) && exponent >= 0, 'It must be a whole number, zero or more.');
  const { precision = Math.min(Math.max(8, exponent + 4), MAX_DECIMALS) } = given;
  if (exponent > MAX_DECIMALS || precision > MAX_DECIMALS) {
    throw limitExceeded(MAX_DECIMALS, `The currency ${code} cannot have more than ${MAX_DECIMALS} decimals.`);
  }
  check(
    'precision',
    Number.isInteger(precision) && precision >= exponent,
    'It must be a whole number, no less than the exponent.',
  );
  check('rounding', ROUNDING_MODES.includes(rounding), `The modes are ${ROUNDING_MODES.join(', ')}.`);
  check('name', matches(name, /\S/), MUST_BE_TEXT);
  check('symbol', matches(symbol, /\S/), MUST_BE_TEXT);
  check('context', context === undefined || matches(context, /\S/), MUST_BE_TEXT);
  check(
    'numeric',
    numeric === undefined || matches(numeric, /^\d{3}$/),
    'It must be three digits as text, such as "008".',
  );
  check('withdrawn', typeof withdrawn === 'boolean', 'It must be true or false.');

  const step = typeof cashStep === 'string' ? readDecimal(cashStep) : undefined;
  const stepUnits = (step && exactUnits(step, exponent)) ?? 0;
  check(
    'cashStep',
    cashStep === undefined || stepUnits > 0,
    'It must be a positive multiple of the minor unit as text, such as "0.05".',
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
