import type { ESLint, Linter, Rule } from 'eslint';
import { maybePercentConfusion } from './rules/maybe-percent-confusion.js';
import { noAnyAsMoney } from './rules/no-any-as-money.js';
import { noBareFactor } from './rules/no-bare-factor.js';
import { maybeFloatArithmetic, noFloatArithmetic } from './rules/no-float-arithmetic.js';
import { noFloatMoney } from './rules/no-float-money.js';
import { noIgnoredResult } from './rules/no-ignored-result.js';
import { noLodashOnMoney } from './rules/no-lodash-on-money.js';
import { noLossyLiteral } from './rules/no-lossy-literal.js';
import { noMismatchedEquals } from './rules/no-mismatched-equals.js';
import { noMoneyAsAny } from './rules/no-money-as-any.js';
import { noMoneyCast } from './rules/no-money-cast.js';
import { noMoneyCopy } from './rules/no-money-copy.js';
import { noMoneyInUrl } from './rules/no-money-in-url.js';
import { noMoneyKeys } from './rules/no-money-keys.js';
import { noMoneyLocaleString } from './rules/no-money-locale-string.js';
import { noMoneyOperators } from './rules/no-money-operators.js';
import { noMoneyTruthiness } from './rules/no-money-truthiness.js';
import { noNarrowedMoneyParameter } from './rules/no-narrowed-money-parameter.js';
import { noNumberMoney } from './rules/no-number-money.js';
import { noPercentConfusion } from './rules/no-percent-confusion.js';
import { noRoundTrip } from './rules/no-round-trip.js';
import { noRounding } from './rules/no-rounding.js';
import { maybeUnroundedText, noUnroundedText } from './rules/no-unrounded-text.js';
import { noUnwrappedMoney } from './rules/no-unwrapped-money.js';
import { noWrongRoundingOrder } from './rules/no-wrong-rounding-order.js';

/** The rules of the first release. This list never grows, because a new report would fail a user's CI. */
const RECOMMENDED = {
  'no-money-operators': noMoneyOperators,
  'no-money-cast': noMoneyCast,
  'no-round-trip': noRoundTrip,
  'no-float-arithmetic': noFloatArithmetic,
};

/** Every rule that finds a mistake without reading the user's names. */
const STRICT = {
  ...RECOMMENDED,
  'no-unwrapped-money': noUnwrappedMoney,
  'no-unrounded-text': noUnroundedText,
  'no-ignored-result': noIgnoredResult,
  'no-money-truthiness': noMoneyTruthiness,
  'no-mismatched-equals': noMismatchedEquals,
  'no-money-keys': noMoneyKeys,
  'no-lodash-on-money': noLodashOnMoney,
  'no-money-locale-string': noMoneyLocaleString,
  'no-money-copy': noMoneyCopy,
  'no-any-as-money': noAnyAsMoney,
  'no-narrowed-money-parameter': noNarrowedMoneyParameter,
  'no-lossy-literal': noLossyLiteral,
  'no-percent-confusion': noPercentConfusion,
  'no-wrong-rounding-order': noWrongRoundingOrder,
};

/** The rules that guess, from the user's names or from which figures are plausible. */
const ADVISORY = {
  'maybe-float-arithmetic': maybeFloatArithmetic,
  'maybe-percent-confusion': maybePercentConfusion,
  'maybe-unrounded-text': maybeUnroundedText,
};

/** The rules for code that has not moved to Mintmark yet, or has moved in part. */
const ADOPTION = {
  'no-number-money': noNumberMoney,
  'no-float-money': noFloatMoney,
  'no-money-as-any': noMoneyAsAny,
  'no-money-in-url': noMoneyInUrl,
};

/** Rules that enforce a team's own policy, so no preset turns them on. */
const OPT_IN = {
  'no-bare-factor': noBareFactor,
  'no-rounding': noRounding,
};

/** The recommended rules that look further in the strict preset. */
const EXTENDED: Linter.RulesRecord = {
  'mintmark/no-money-operators': ['error', { extended: true }],
  'mintmark/no-money-cast': ['error', { extended: true }],
  'mintmark/no-round-trip': ['error', { extended: true }],
  'mintmark/no-float-arithmetic': ['error', { extended: true }],
};

const TYPESCRIPT = '**/*.{ts,tsx,mts,cts}';

/**
 * Vue and Svelte files, written as "not any other file". A negated pattern applies only to files that ESLint lints
 * anyway, so a project that has no parser for them is not made to read them.
 */
const COMPONENTS = '!**/!(*.vue|*.svelte)';

function preset(name: string, files: string[], rules: Linter.RulesRecord): Linter.Config {
  return { name: `mintmark/${name}`, files, rules };
}

function all(rules: object, severity: 'error' | 'warn'): Linter.RulesRecord {
  return Object.fromEntries(Object.keys(rules).map((rule) => [`mintmark/${rule}`, severity]));
}

const configs = {
  recommended: preset('recommended', [TYPESCRIPT], all(RECOMMENDED, 'error')),
  strict: preset('strict', [TYPESCRIPT, COMPONENTS], { ...all(STRICT, 'error'), ...EXTENDED }),
  advisory: preset('advisory', [TYPESCRIPT, COMPONENTS], all(ADVISORY, 'warn')),
  adoption: preset('adoption', [TYPESCRIPT, COMPONENTS], all(ADOPTION, 'warn')),
};

/**
 * ESLint rules for the money bugs that the compiler cannot see. They need typescript-eslint's type information.
 * `configs.strict` finds mistakes without guessing, and `configs.advisory` adds warnings that may be wrong.
 * `configs.adoption` finds money that is still held in numbers. `configs.recommended` is a smaller set that never grows.
 */
const plugin: Omit<ESLint.Plugin, 'configs'> & {
  readonly configs: {
    readonly recommended: Linter.Config;
    readonly strict: Linter.Config;
    readonly advisory: Linter.Config;
    readonly adoption: Linter.Config;
  };
} = {
  meta: { name: 'mintmark', version: '0.4.0' },
  // ESLint's own types know only JavaScript's nodes.
  rules: { ...STRICT, ...ADVISORY, ...ADOPTION, ...OPT_IN } as unknown as Record<string, Rule.RuleModule>,
  configs,
};
for (const config of Object.values(configs)) config.plugins = { mintmark: plugin };

export default plugin;
