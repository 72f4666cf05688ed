import type { ESLint, Linter, Rule } from 'eslint';
import { maybePercentConfusion } from './rules/maybe-percent-confusion.js';
import { noAnyAsMoney } from './rules/no-any-as-money.js';
import { noBareFactor } from './rules/no-bare-factor.js';
import { noFloatArithmetic } from './rules/no-float-arithmetic.js';
import { noFloatMoney } from './rules/no-float-money.js';
import { noIgnoredResult } from './rules/no-ignored-result.js';
import { noLodashOnMoney } from './rules/no-lodash-on-money.js';
import { noLossyLiteral } from './rules/no-lossy-literal.js';
import { noMoneyAsAny } from './rules/no-money-as-any.js';
import { noMoneyCast } from './rules/no-money-cast.js';
import { noMoneyCopy } from './rules/no-money-copy.js';
import { noMoneyInUrl } from './rules/no-money-in-url.js';
import { noMoneyKeys } from './rules/no-money-keys.js';
import { noMoneyOperators } from './rules/no-money-operators.js';
import { noMoneyTruthiness } from './rules/no-money-truthiness.js';
import { noNarrowedMoneyParameter } from './rules/no-narrowed-money-parameter.js';
import { noNumberMoney } from './rules/no-number-money.js';
import { noRoundTrip } from './rules/no-round-trip.js';
import { noRounding } from './rules/no-rounding.js';
import { maybeUnroundedText, noUnroundedText } from './rules/no-unrounded-text.js';
import { noUnwrappedMoney } from './rules/no-unwrapped-money.js';
import { noWrongRoundingOrder } from './rules/no-wrong-rounding-order.js';

/** The rules whose reports are always bugs. */
const RECOMMENDED = {
  'no-money-operators': noMoneyOperators,
  'no-money-cast': noMoneyCast,
  'no-float-arithmetic': noFloatArithmetic,
  'no-unwrapped-money': noUnwrappedMoney,
  'no-ignored-result': noIgnoredResult,
  'no-money-truthiness': noMoneyTruthiness,
  'no-money-keys': noMoneyKeys,
  'no-lodash-on-money': noLodashOnMoney,
  'no-money-copy': noMoneyCopy,
  'no-any-as-money': noAnyAsMoney,
  'no-narrowed-money-parameter': noNarrowedMoneyParameter,
};

/** Those rules, and the ones about rounding and literals. */
const STRICT = {
  ...RECOMMENDED,
  'no-round-trip': noRoundTrip,
  'no-wrong-rounding-order': noWrongRoundingOrder,
  'no-unrounded-text': noUnroundedText,
  'no-lossy-literal': noLossyLiteral,
};

/** The rules that guess, from the user's names or from which figures are plausible. */
const ADVISORY = {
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

const TYPESCRIPT = '**/*.{ts,tsx,mts,cts}';

/**
 * Vue and Svelte files, written as "not any other file". A negated pattern applies only to files that ESLint lints
 * anyway, so a project that has no parser for them is not made to read them.
 */
const COMPONENTS = '!**/!(*.vue|*.svelte)';

function preset(name: string, rules: object, severity: 'error' | 'warn'): Linter.Config {
  return {
    name: `mintmark/${name}`,
    files: [TYPESCRIPT, COMPONENTS],
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`mintmark/${rule}`, severity])),
  };
}

const configs = {
  recommended: preset('recommended', RECOMMENDED, 'error'),
  strict: preset('strict', STRICT, 'error'),
  advisory: preset('advisory', ADVISORY, 'warn'),
  adoption: preset('adoption', ADOPTION, 'warn'),
};

/**
 * ESLint rules for the money bugs that the compiler cannot see. They need typescript-eslint's type information.
 * `configs.recommended` has the rules whose reports are always bugs, and `configs.strict` adds those about rounding and
 * literals. `configs.advisory` adds warnings that may be wrong, and `configs.adoption` finds money that is still held in
 * numbers.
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
