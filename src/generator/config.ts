import type { CurrencyDefinition } from '../money/definitions/currency-facts.js';
import { MAX_DECIMALS } from '../number/limits.js';
import { ROUNDING_MODES, type RoundingMode } from '../number/rounding.js';
import { described, excluding, list, object, oneOf, text, textOrObject, wholeNumber } from './rules.js';

/** The kinds of money that have a generated constructor. */
export type GeneratedKind = 'precise' | 'rounded';

/** The definition of a custom currency, or of a catalogue currency with some of its properties changed. */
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

const decimals = wholeNumber(MAX_DECIMALS);
const code = text('Give a currency code such as "EUR".');
const kind = oneOf(['precise', 'rounded']);
const precision = described(
  'The decimals of precise money. The default is the larger of 8 and exponent + 4.',
  decimals,
);
const rounding = described(
  'The rounding mode that is used where none is given. The default is halfExpand.',
  oneOf(ROUNDING_MODES),
);

const typeScriptFile = excluding(
  text('Give the path of a TypeScript file, such as "src/money.ts".', /\.[cm]?ts$/),
  String.raw`\.d\.[cm]?ts$`,
  (path) => `The path ${path} names a declaration file, which cannot hold code. Leave out the ".d".`,
);
const out = excluding(
  typeScriptFile,
  String.raw`[\u0000-\u001f\u007f-\u009f\u2028\u2029]`,
  (path) =>
    `The path ${path} contains a control character. JSON reads \\n and \\t as such characters, so separate folders with / or \\\\.`,
);

const role = text(
  'Give a name that starts with a letter, such as "order" or "price list".',
  /^[A-Za-z][A-Za-z\d]*(?:[ _-][A-Za-z\d]+)*$/,
);

const definition = object(
  'Give a code such as "EUR", or an object with a "code".',
  { code: described('The code, which has up to 32 letters and digits.', code) },
  {
    exponent: described(
      'The decimals of rounded money. It is required where the catalogue has none.',
      decimals,
    ),
    name: described('The name in English.', text('Give the name as text.')),
    symbol: described('The sign in English.', text('Give the symbol as text.')),
    numeric: described(
      'The ISO 4217 number.',
      text('Give three digits in quotes, such as "008".', /^\d{3}$/),
    ),
    precision,
    rounding,
    cashStep: described(
      'The smallest amount that can be paid in cash, such as "0.05".',
      text('Give an amount in quotes, such as "0.05".'),
    ),
    withdrawn: described('Whether the currency is no longer issued.', oneOf([true, false])),
  },
);

const moduleRule = object(
  'Give an object with "out" and "currencies".',
  {
    out: described('The TypeScript file to write, relative to the folder of this config.', out),
    currencies: described(
      'Codes from the catalogue, and definitions of your own.',
      list('Give a list of currencies, such as ["EUR", "USD"].', textOrObject(code, definition)),
    ),
  },
  {
    context: described(
      'The bounded context. Its money does not mix with that of any other context.',
      text('Give a name such as "Sales".'),
    ),
    precision,
    rounding,
    kinds: described(
      'Which constructors to export. The default is both.',
      list('Give a list such as ["precise", "rounded"].', kind),
    ),
    money: described('The kind that this module also exports as Money.', kind),
    roles: described(
      'The roles of currencies that come from storage. The role "order" exports orderCurrencies and OrderCurrency.',
      list('Give a list of roles, such as ["order", "payout"].', role),
    ),
  },
);

const configRule = object(
  'Give an object with "modules".',
  {
    modules: described(
      'The modules to generate, usually one for each bounded context.',
      list('Give a list of modules to generate.', moduleRule),
    ),
  },
  { $schema: text('Give a path or a URL.') },
);

/**
 * Returns the content of `config.schema.json`. Run `npx vitest run test/generator/schema.test.ts -u` to write that
 * file.
 */
export function configSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Mintmark config',
    ...configRule.schema,
  };
}

/** Checks a parsed config file and returns its modules. An error names the field and the fix. */
export function readConfig(json: unknown): readonly ModuleConfig[] {
  configRule.check(json, '');
  return (json as { modules: ModuleConfig[] }).modules;
}

/** Checks and returns one module's settings. An error names the field and the fix. */
export function readModuleConfig(settings: unknown): ModuleConfig {
  moduleRule.check(settings, '');
  return settings as ModuleConfig;
}
