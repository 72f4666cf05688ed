import type { ESLint, Linter, Rule } from 'eslint';
import { noAnyAsMoney } from './rules/no-any-as-money.js';
import { noFloatArithmetic } from './rules/no-float-arithmetic.js';
import { noIgnoredResult } from './rules/no-ignored-result.js';
import { noLodashOnMoney } from './rules/no-lodash-on-money.js';
import { noLossyLiteral } from './rules/no-lossy-literal.js';
import { noMismatchedEquals } from './rules/no-mismatched-equals.js';
import { noMoneyCast } from './rules/no-money-cast.js';
import { noMoneyCopy } from './rules/no-money-copy.js';
import { noMoneyKeys } from './rules/no-money-keys.js';
import { noMoneyLocaleString } from './rules/no-money-locale-string.js';
import { noMoneyOperators } from './rules/no-money-operators.js';
import { noMoneyTruthiness } from './rules/no-money-truthiness.js';
import { noNarrowedMoneyParameter } from './rules/no-narrowed-money-parameter.js';
import { noNumberMoney } from './rules/no-number-money.js';
import { noPercentConfusion } from './rules/no-percent-confusion.js';
import { noRoundTrip } from './rules/no-round-trip.js';
import { noRounding } from './rules/no-rounding.js';
import { noUnroundedText } from './rules/no-unrounded-text.js';
import { noUnwrappedMoney } from './rules/no-unwrapped-money.js';
import { noWrongRoundingOrder } from './rules/no-wrong-rounding-order.js';

/** The rules of the first release. This list never grows, because a new report would fail a user's CI. */
const RECOMMENDED = {
  'no-money-operators': noMoneyOperators,
  'no-money-cast': noMoneyCast,
  'no-round-trip': noRoundTrip,
  'no-float-arithmetic': noFloatArithmetic,
};

/** Every rule that finds a mistake in any project. */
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

/** Rules that enforce a team's own policy, so no preset turns them on. */
const OPT_IN = {
  'no-rounding': noRounding,
  'no-number-money': noNumberMoney,
};

/** The recommended rules that look further in the strict preset. */
const EXTENDED: Linter.RulesRecord = {
  'mintmark/no-money-operators': ['error', { extended: true }],
  'mintmark/no-round-trip': ['error', { extended: true }],
  'mintmark/no-float-arithmetic': ['error', { extended: true }],
};

function preset(name: string, rules: object, settings?: Linter.RulesRecord): Linter.Config {
  return {
    name: `mintmark/${name}`,
    files: ['**/*.{ts,tsx,mts,cts}'],
    rules: {
      ...Object.fromEntries(Object.keys(rules).map((rule) => [`mintmark/${rule}`, 'error'])),
      ...settings,
    },
  };
}

const configs = {
  recommended: preset('recommended', RECOMMENDED),
  strict: preset('strict', STRICT, EXTENDED),
};

/**
 * ESLint rules for the money bugs that the compiler cannot see. They need typescript-eslint's type information.
 * `configs.strict` turns on every rule that finds a mistake. `configs.recommended` is a smaller set that never grows.
 */
const plugin: Omit<ESLint.Plugin, 'configs'> & {
  readonly configs: { readonly recommended: Linter.Config; readonly strict: Linter.Config };
} = {
  meta: { name: 'mintmark' },
  // ESLint's own types know only JavaScript's nodes.
  rules: { ...STRICT, ...OPT_IN } as unknown as Record<string, Rule.RuleModule>,
  configs,
};
for (const config of Object.values(configs)) config.plugins = { mintmark: plugin };

export default plugin;
