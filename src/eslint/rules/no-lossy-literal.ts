import type { TSESTree } from '@typescript-eslint/utils';
import { constantsOf, decimalsOf } from '../constants.js';
import { currencyDecimals } from '../currency-decimals.js';
import { calleeName, defineRule, is, isFunction, memberOf, type Rule } from '../rule.js';

type Call = TSESTree.CallExpression;

const MESSAGES = {
  precise:
    'Precise money in this currency holds {{decimals}} decimals, so {{value}} is silently rounded. Keep every digit with currency.exact(amount), or give the currency a higher precision.',
  rounded:
    'Rounded money in this currency holds {{decimals}} decimals, so {{value}} throws. Write currency.precise(amount), and round it when it is paid or shown.',
  minorUnits:
    'Minor units are whole numbers, so {{value}} throws. If this is an amount in major units, write currency.rounded(amount).',
  times: 'times() takes a whole number, so {{value}} throws. Write multiply({{value}}).round() instead.',
  split:
    'split() takes a whole number of parts, so {{value}} throws. For uneven parts, pass weights to allocate().',
  useRounded: 'Read it as an amount in major units.',
};

/** Reports a number in the program that has more decimals than the call that takes it can hold. */
export const noLossyLiteral: Rule = defineRule(
  'Write no number that loses digits or is sure to be refused',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;

    /** Returns the constant with the most decimals that the argument can be, unless it is whole. */
    function longestFraction(argument: TSESTree.Node): string | undefined {
      const fractions = constantsOf(argument, sourceCode, types).filter((value) => decimalsOf(value) > 0);
      return fractions.sort((a, b) => decimalsOf(b) - decimalsOf(a))[0];
    }

    function checkAmount(call: Call, node: TSESTree.Node, value: string, currency: TSESTree.Node): void {
      const kind = types.isMoney(call, 'precise') ? 'precise' : 'rounded';
      if (!types.isMoney(call, kind)) return;
      const decimals = currencyDecimals(currency, types)?.[kind === 'precise' ? 'precision' : 'exponent'];
      if (decimals !== undefined && decimalsOf(value) > decimals)
        context.report({ node, messageId: kind, data: { value, decimals } });
    }

    function checkMinorUnits(
      { callee }: Call,
      node: TSESTree.Node,
      value: string,
      currency: TSESTree.Node,
    ): void {
      const fits = decimalsOf(value) <= (currencyDecimals(currency, types)?.exponent ?? 0);
      const name = is(callee, 'MemberExpression') && !callee.computed ? callee.property : undefined;
      context.report({
        node,
        messageId: 'minorUnits',
        data: { value },
        suggest:
          fits && name
            ? [{ messageId: 'useRounded', fix: (fixer) => fixer.replaceText(name, 'rounded') }]
            : [],
      });
    }

    return {
      CallExpression(call): void {
        // A second argument is a rounding mode, which shows that the loss is meant.
        const [node, mode] = call.arguments;
        if (!node || mode) return;
        const { name = '', receiver } = memberOf(call.callee) ?? {};
        const isMethod = /^(?:precise|rounded|fromMinorUnits|times|split)$/.test(name);
        if (!isMethod && !/^(?:Precise|Rounded)/.test(name) && receiver) return;
        const value = longestFraction(node);
        if (value === undefined || isExpectedToThrow(call)) return;

        if (!receiver || !isMethod) {
          if (types.isConstructorCall(call)) checkAmount(call, node, value, call.callee);
        } else if (name === 'times' || name === 'split') {
          if (types.isMoney(receiver)) context.report({ node, messageId: name, data: { value } });
        } else if (types.has(types.of(receiver), 'cashStep') && types.isMoney(call)) {
          if (name === 'fromMinorUnits') checkMinorUnits(call, node, value, receiver);
          else checkAmount(call, node, value, receiver);
        }
      },
    };
  },
);

/** Whether the call is what a test expects to fail, as in `expect(() => call).toThrow()`. */
function isExpectedToThrow({ parent }: Call): boolean {
  const assertion = isFunction(parent) ? parent.parent : undefined;
  return is(assertion, 'CallExpression') && /^expect$|\bthrows$/.test(calleeName(assertion) ?? '');
}
