import * as z from 'zod/mini';
import { show } from '../../core/errors/show.js';
import { MAX_DECIMALS } from '../../core/number/limits.js';
import { ROUNDING_MODES } from '../../core/number/rounding.js';
import { errorOf } from './config-issue.js';

// Each message is a sentence that tells the user what to write. The validator and the JSON Schema both come from these
// rules, so they agree. JSON Schema has no flags for a pattern, so no pattern here has any.

const text = (advice: string, pattern: RegExp = /\S/): z.ZodMiniString<string> =>
  z.string(advice).check(z.regex(pattern, advice));

const list = <Item extends z.ZodMiniType>(advice: string, item: Item): z.ZodMiniArray<Item> =>
  z.array(item, advice).check(z.minLength(1, advice));

const oneOf = <const Choice extends string | boolean>(choices: readonly Choice[]): z.ZodMiniLiteral<Choice> =>
  z.literal(choices, `Give one of ${choices.map(show).join(', ')}.`);

/** An optional field, with the help text that an editor shows for it. */
const optional = <Rule extends z.ZodMiniType>(description: string, rule: Rule): z.ZodMiniOptional<Rule> =>
  z.optional(rule).check(z.describe(description));

const wholeNumber = `Give a whole number from 0 to ${MAX_DECIMALS}.`;
const decimals = z.int(wholeNumber).check(z.gte(0, wholeNumber), z.lte(MAX_DECIMALS, wholeNumber));
const code = text('Give a currency code such as "EUR".');
const kind = oneOf(['precise', 'rounded']);
const precision = optional(
  'The decimals of precise money. The default is the larger of 8 and exponent + 4.',
  decimals,
);
const rounding = optional(
  'The rounding mode that is used where none is given. The default is halfExpand.',
  oneOf(ROUNDING_MODES),
);

const out = text('Give the path of a TypeScript file, such as "src/money.ts".', /\.[cm]?ts$/).check(
  z.regex(
    // eslint-disable-next-line no-control-regex -- These are the characters to refuse.
    /^[^\u0000-\u001f\u007f-\u009f\u2028\u2029]*$/,
    'It contains a control character. JSON reads \\n and \\t as such characters, so separate folders with / or \\\\.',
  ),
  z.regex(/^(?!.*\.d\.[cm]?ts$)/, 'It names a declaration file, which cannot hold code. Leave out the ".d".'),
  z.describe('The TypeScript file to write, relative to the folder of this config.'),
);

const role = text(
  'Give a name that starts with a letter, such as "order" or "price list".',
  /^[A-Za-z][A-Za-z\d]*(?:[ _-][A-Za-z\d]+)*$/,
);

const definition = record('Give a code such as "EUR", or an object with a "code".', {
  code: code.check(z.describe('The code, which has up to 32 letters and digits.')),
  exponent: optional('The decimals of rounded money. It is required where the catalogue has none.', decimals),
  name: optional('The name in English.', text('Give the name as text.')),
  symbol: optional('The sign in English.', text('Give the symbol as text.')),
  numeric: optional('The ISO 4217 number.', text('Give three digits in quotes, such as "008".', /^\d{3}$/)),
  precision,
  rounding,
  cashStep: optional(
    'The smallest amount that can be paid in cash, such as "0.05".',
    text('Give an amount in quotes, such as "0.05".'),
  ),
  withdrawn: optional('Whether the currency is no longer issued.', oneOf([true, false])),
});

const moduleRule = record('Give an object with "out" and "currencies".', {
  out,
  currencies: list('Give a list of currencies, such as ["EUR", "USD"].', z.union([code, definition])).check(
    z.describe('Codes from the catalogue, and definitions of your own.'),
  ),
  context: optional(
    'The bounded context. Its money does not mix with that of any other context.',
    text('Give a name such as "Sales".'),
  ),
  precision,
  rounding,
  kinds: optional(
    'Which constructors to export. The default is both.',
    list('Give a list such as ["precise", "rounded"].', kind),
  ),
  money: optional('The kind that this module also exports as Money.', kind),
  roles: optional(
    'The roles of currencies that come from storage. The role "order" exports orderCurrencies and OrderCurrency.',
    list('Give a list of roles, such as ["order", "payout"].', role),
  ),
});

const configRule = record('Give an object with "modules".', {
  modules: list('Give a list of modules to generate.', moduleRule).check(
    z.describe('The modules to generate, usually one for each bounded context.'),
  ),
  $schema: z.optional(text('Give a path or a URL.')),
});

/** The kinds of money that have a generated constructor. */
export type GeneratedKind = z.infer<typeof kind>;

/** The definition of a custom currency, or of a catalogue currency with some of its properties changed. */
export type CurrencyConfig = z.infer<typeof definition>;

/** One module to generate. */
export type ModuleConfig = z.infer<typeof moduleRule>;

/** Returns the content of `config.schema.json`. Its test rewrites that file when it is run with `-u`. */
export function configSchema(): object {
  return { title: 'Mintmark config', ...z.toJSONSchema(configRule, { target: 'draft-7' }) };
}

/** Checks a parsed config file and returns its modules. An error names the field and the fix. */
export function readConfig(json: unknown): readonly ModuleConfig[] {
  return read(configRule, json).modules;
}

/** Checks and returns one module's settings. An error names the field and the fix. */
export function readModuleConfig(settings: unknown): ModuleConfig {
  return read(moduleRule, settings);
}

function record<Shape extends z.core.$ZodShape>(
  advice: string,
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
  const fields = `The fields are ${Object.keys(shape).join(', ')}.`;
  return z.strictObject(shape, { error: (issue) => (issue.code === 'unrecognized_keys' ? fields : advice) });
}

function read<Value>(rule: z.ZodMiniType<Value>, json: unknown): Value {
  const result = rule.safeParse(json, { reportInput: true });
  if (result.success) return result.data;
  throw errorOf(result.error.issues);
}
