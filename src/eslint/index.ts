import type { ESLint, Linter, Rule } from 'eslint';
import { noFloatArithmetic } from './rules/no-float-arithmetic.js';
import { noMoneyCast } from './rules/no-money-cast.js';
import { noMoneyOperators } from './rules/no-money-operators.js';
import { noRoundTrip } from './rules/no-round-trip.js';
import { noRounding } from './rules/no-rounding.js';

const RECOMMENDED = {
  'no-money-operators': noMoneyOperators,
  'no-money-cast': noMoneyCast,
  'no-round-trip': noRoundTrip,
  'no-float-arithmetic': noFloatArithmetic,
};

const recommended: Linter.Config = {
  name: 'mintmark/recommended',
  files: ['**/*.{ts,tsx,mts,cts}'],
  rules: Object.fromEntries(Object.keys(RECOMMENDED).map((name) => [`mintmark/${name}`, 'error'])),
};

/** Rules for the money bugs that the compiler cannot see. They need typescript-eslint's type information. */
const plugin: Omit<ESLint.Plugin, 'configs'> & { readonly configs: { readonly recommended: Linter.Config } } =
  {
    meta: { name: 'mintmark' },
    // ESLint's own types know only JavaScript's nodes.
    rules: { ...RECOMMENDED, 'no-rounding': noRounding } as unknown as Record<string, Rule.RuleModule>,
    configs: { recommended },
  };
recommended.plugins = { mintmark: plugin };

export default plugin;
