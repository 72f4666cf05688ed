import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { CurrencyDefinition } from '../money/currency-facts.js';
import { MAX_DECIMALS } from '../number/limits.js';
import { ROUNDING_MODES, type RoundingMode } from '../number/rounding.js';
import { nearest } from './nearest.js';

/** The kinds of money that have a generated constructor. */
export type GeneratedKind = 'precise' | 'rounded';

/** A currency of one's own, or a catalogue currency with some facts changed. */
export type CurrencyConfig = { readonly code: string } & Partial<Omit<CurrencyDefinition, 'context'>>;

/** One module to generate. */
export interface ModuleConfig {
  readonly out: string;
  readonly currencies: readonly (string | CurrencyConfig)[];
  readonly context?: string;
  readonly precision?: number;
  readonly rounding?: RoundingMode;
  readonly kinds?: readonly GeneratedKind[];
  readonly money?: GeneratedKind;
  readonly roles?: readonly string[];
}

/** Throws where the value at a field, such as `modules[0].out`, is not what the field takes. */
type Rule = (value: unknown, field: string) => void;

/** The error for a field of the config. The `problem` ends with the fix. */
export function configError(field: string, value: unknown, problem: string): MoneyError {
  return new MoneyError('INVALID_ARGUMENT', field ? `${field}: ${problem}` : problem, {
    argument: field,
    value: show(value),
  });
}

/** The path of a key inside a field. */
export function within(field: string, key: string): string {
  return field ? `${field}.${key}` : key;
}

function rule(expected: string, holds: (value: unknown) => boolean): Rule {
  return (value, field) => {
    if (holds(value)) return;
    throw configError(
      field,
      value,
      value === undefined ? `is missing: give ${expected}.` : `must be ${expected}, not ${show(value)}.`,
    );
  };
}

function text(expected: string, pattern: RegExp = /\S/): Rule {
  return rule(expected, (value) => typeof value === 'string' && pattern.test(value));
}

function oneOf(choices: readonly unknown[]): Rule {
  return rule(`one of ${choices.map(show).join(', ')}`, (value) => choices.includes(value));
}

function list(expected: string, item: Rule): Rule {
  return (value, field) => {
    if (Array.isArray(value) && value.length === 0)
      throw configError(field, value, `is empty: give ${expected}.`);
    rule(expected, Array.isArray)(value, field);
    (value as unknown[]).forEach((element, index) => item(element, `${field}[${index}]`));
  };
}

function object(expected: string, required: Record<string, Rule>, optional: Record<string, Rule>): Rule {
  const known = Object.keys({ ...required, ...optional });
  return (value, field) => {
    rule(expected, () => typeof value === 'object' && value !== null && !Array.isArray(value))(value, field);
    const given = new Map<string, unknown>(Object.entries(value as object));
    for (const key of given.keys()) {
      if (known.includes(key)) continue;
      const guess = nearest(key, known);
      const fix = guess ? `Did you mean "${guess}"?` : `The fields are ${known.join(', ')}.`;
      throw configError(field, key, `${show(key)} is not a field. ${fix}`);
    }
    for (const [key, check] of Object.entries({ ...required, ...optional })) {
      if (key in required || given.get(key) !== undefined) check(given.get(key), within(field, key));
    }
  };
}

const decimals = rule(
  `a whole number from 0 to ${MAX_DECIMALS}`,
  (value) => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_DECIMALS,
);
const code = text('a currency code such as "EUR"');
const kind = oneOf(['precise', 'rounded']);
const rounding = oneOf(ROUNDING_MODES);

const definition = object(
  'a code such as "EUR", or an object with a "code"',
  { code },
  {
    exponent: decimals,
    name: text('text'),
    symbol: text('text'),
    numeric: text('three digits in quotes, such as "008"', /^\d{3}$/),
    precision: decimals,
    rounding,
    cashStep: text('an amount in quotes, such as "0.05"'),
    withdrawn: oneOf([true, false]),
  },
);

const moduleRule = object(
  'an object with "out" and "currencies"',
  {
    out: text('the path of a TypeScript file, such as "src/money.ts"', /(?<!\.d)\.[cm]?ts$/),
    currencies: list('a list of currencies, such as ["EUR", "USD"]', (value, field) =>
      (typeof value === 'string' ? code : definition)(value, field),
    ),
  },
  {
    context: text('a name such as "Sales"'),
    precision: decimals,
    rounding,
    kinds: list('a list such as ["precise", "rounded"]', kind),
    money: kind,
    roles: list(
      'a list of roles, such as ["order", "payout"]',
      text(
        'a name that starts with a letter, such as "order" or "price list"',
        /^[a-z][a-z\d]*(?:[ _-][a-z\d]+)*$/i,
      ),
    ),
  },
);

const configRule = object(
  'an object with "modules"',
  { modules: list('a list of modules to generate', moduleRule) },
  { $schema: text('a path or a URL') },
);

/** The modules of a parsed config file, or an error that names the field and the fix. */
export function readConfig(json: unknown): readonly ModuleConfig[] {
  configRule(json, '');
  return (json as { modules: ModuleConfig[] }).modules;
}

/** One module's settings, or an error that names the field and the fix. */
export function readModuleConfig(settings: unknown): ModuleConfig {
  moduleRule(settings, '');
  return settings as ModuleConfig;
}
