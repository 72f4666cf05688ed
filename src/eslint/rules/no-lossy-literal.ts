import type { TSESTree } from '@typescript-eslint/utils';
import { apiName, isAssertion, isCurrency, relabelledBy } from '../types/api.js';
import { decimalsOfCodes } from '../types/amount-types.js';
import { constantsOf, decimalsOf } from '../flow/constants.js';
import { usesMemberNearby } from '../types/currency-checks.js';
import { currencyDecimals } from '../types/currency-decimals.js';
import { FACTORIES } from '../types/numeric-inputs.js';
import { comesFrom } from '../flow/comes-from.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { functionReturning, isThunkArgument } from '../syntax/surroundings.js';

type Call = TSESTree.CallExpression;

const MESSAGES = {
  precise:
    'Precise money in this currency holds {{decimals}} decimals, so {{value}} is silently rounded. Keep every digit with currency.exact(amount), or give the currency a higher precision.',
  rounded:
    'Rounded money in this currency holds {{decimals}} decimals, so {{value}} throws. Write currency.precise(amount), and round it when it is paid or shown.',
  minorUnits:
    'Minor units are whole numbers, so {{value}} throws. If this is an amount in major units, write currency.fromMajorUnits(amount).',
  times: 'times() takes a whole number, so {{value}} throws. Write multiply({{value}}).round() instead.',
  split:
    'split() takes a whole number of parts, so {{value}} throws. For uneven parts, pass weights to allocate().',
  anyCurrency:
    'This currency is known only at run time, and {{value}} is worth something else in each. List an amount for each currency with roleSet.amounts(), or check the currency with as().',
  useMajorUnits: 'Read it as an amount in major units.',
};

/** Reports a number in the program that the call which takes it cannot hold, or that is taken for an amount of any currency. */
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
      if (!types.isMoney(call, kind) || (kind === 'rounded' && isExpectedToThrow(call))) return;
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
            ? [{ messageId: 'useMajorUnits', fix: (fixer) => fixer.replaceText(name, 'fromMajorUnits') }]
            : [],
      });
    }

    /** Whether the program shows which currency this is: by its type, by the code that found it, or by a test. */
    function isKnown(currency: TSESTree.Node): boolean {
      if (types.literals(types.of(currency), 'code')?.length === 1) return true;
      const isLookedUp = comesFrom(currency, sourceCode, (node, follow) => {
        const [argument] = is(node, 'CallExpression') ? node.arguments : [];
        if (!is(node, 'CallExpression') || !argument) return false;
        if (relabelledBy(node, types)) return follow(argument);
        return (
          /\.(?:get|find)/.test(apiName(node, types) ?? '') &&
          constantsOf(argument, sourceCode, types).length === 1
        );
      });
      const isCheck = (name: string, { parent }: TSESTree.Node): boolean =>
        name === 'is' ||
        (name === 'code' && (is(parent, 'BinaryExpression') || is(parent, 'SwitchStatement')));
      return isLookedUp || usesMemberNearby(currency, isCheck, sourceCode, types);
    }

    // A test may use any amount that every currency of the role can hold. These wait until the whole file has been seen.
    const suspects: { node: TSESTree.Node; value: string; fitsAll: boolean }[] = [];
    const calls: Call[] = [];

    return {
      'Program:exit'(): void {
        const isTest = suspects.length > 0 && calls.some((call) => isAssertion(call, types));
        for (const { node, value, fitsAll } of suspects)
          if (!(isTest && fitsAll)) context.report({ node, messageId: 'anyCurrency', data: { value } });
      },
      'CallExpression:exit'(call): void {
        const [node] = call.arguments;
        const { name = '', receiver } = memberOf(call.callee) ?? {};
        calls.push(call);
        if (!node || !receiver || !FACTORIES.test(name)) return;
        const [value, other] = constantsOf(node, sourceCode, types);
        // Zero, and one minor unit, mean the same in every currency.
        const isUniversal = Math.abs(Number(value)) <= (name === 'fromMinorUnits' ? 1 : 0);
        if (value === undefined || other !== undefined || isUniversal) return;
        if (!isCurrency(receiver, types) || isKnown(receiver)) return;
        const decimals = Math.min(...(decimalsOfCodes(types.of(call), types) ?? [0]));
        suspects.push({
          node,
          value,
          fitsAll: !types.isMoney(call, 'rounded') || decimalsOf(value) <= decimals,
        });
      },
      CallExpression(call): void {
        // A second argument is a rounding mode, which shows that the loss is meant.
        const [node, mode] = call.arguments;
        if (!node || mode) return;
        const { name = '', receiver } = memberOf(call.callee) ?? {};
        const isMethod = /^(?:precise|rounded|fromM(?:aj|in)orUnits|times|split)$/.test(name);
        if (!isMethod && !/^(?:Precise|Rounded)/.test(name) && receiver) return;
        const value = longestFraction(node);
        if (value === undefined) return;

        if (!receiver || !isMethod) {
          if (types.isConstructorCall(call)) checkAmount(call, node, value, call.callee);
        } else if (name === 'times' || name === 'split') {
          if (types.isMoney(receiver) && !isExpectedToThrow(call))
            context.report({ node, messageId: name, data: { value } });
        } else if (isCurrency(receiver, types) && types.isMoney(call)) {
          if (name !== 'fromMinorUnits') checkAmount(call, node, value, receiver);
          else if (!isExpectedToThrow(call)) checkMinorUnits(call, node, value, receiver);
        }
      },
    };
  },
);

/** Whether the call may be what a test expects to fail, as in `expect(() => call).toThrow()`. */
function isExpectedToThrow(call: Call): boolean {
  return isThunkArgument(functionReturning(call));
}
