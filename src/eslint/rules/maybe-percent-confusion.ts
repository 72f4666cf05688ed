import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { apiName } from '../types/api.js';
import { constantsOf } from '../flow/constants.js';
import { comesFrom } from '../flow/comes-from.js';
import { isCardFeeFraction, isTaxFraction, shift } from '../guesses/numbers.js';
import { PERCENT_NAMES, VAT_NAMES, wordsIn, wordsOf } from '../guesses/words.js';
import { onPercentage } from '../types/percent-slots.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { closest } from '../syntax/surroundings.js';

type Call = TSESTree.CallExpression;

/** The functions whose rate is seldom above 100%. It is their second argument, or their option `rate`. */
const TAKES_RATE = /^(?:compound|presentValue|annuityPayment|Brackets\.of|ShareMeaning\.shareOf)$/;

const MESSAGES = {
  fraction:
    'This takes a percentage, so {{value}} means {{value}}%. That may be right. If you meant {{meant}}%, pass {{meant}}.',
  percent:
    'This takes a fraction, so {{value}} means {{taken}}%. That may be right. If you meant {{value}}%, pass Percent.of({{value}}).',
  replace: 'Replace it with {{text}}.',
};

/** Reports a constant that looks like a fraction where a percentage is asked for, or the reverse. */
export const maybePercentConfusion: Rule = defineRule(
  'Check a percentage or a fraction whose size is implausible',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;

    /** Returns the first value of the node, if it is a constant and all its values pass the test. */
    function constantThat(node: TSESTree.Node, test: (value: number) => boolean): number | undefined {
      const values = constantsOf(node, sourceCode, types).map(Number);
      return values.every(test) ? values[0] : undefined;
    }

    function replace(node: TSESTree.Node, value: number): TSESLint.ReportSuggestionArray<'replace'> {
      if (!is(node, 'Literal')) return [];
      const text = node.raw.replace(/[\d.][\w.+-]*/, String(value));
      return [{ messageId: 'replace', data: { text }, fix: (fixer) => fixer.replaceText(node, text) }];
    }

    function checkPercentage(node: TSESTree.Node, owner: string, call: Call): void {
      const value = constantThat(node, (each) => each > 0 && each < 1);
      if (value === undefined || !(isImplausible(value, owner, call) || /\bfraction$/.test(wordsOf(node))))
        return;
      const meant = shift(value, 2);
      context.report({ node, messageId: 'fraction', data: { value, meant }, suggest: replace(node, meant) });
    }

    function isImplausible(value: number, owner: string, call: Call): boolean {
      if (owner === 'Fee') return isCardFeeFraction(value);
      const isVat =
        owner === 'VatRate' ||
        call.arguments.some((each) =>
          VAT_NAMES.test(is(each, 'Literal') ? wordsIn(String(each.value)) : wordsOf(each)),
        );
      return (isVat || owner === 'Tax') && isTaxFraction(value, isVat);
    }

    function reportPercent(node: TSESTree.Node, value: number): void {
      const data = { value, taken: shift(value, 2) };
      context.report({ node, messageId: 'percent', data, suggest: replace(node, shift(value, -2)) });
    }

    function checkRate(call: TSESTree.Node | undefined, rate: TSESTree.Node): void {
      const value = constantThat(rate, (each) => each > 1);
      if (value !== undefined && is(call, 'CallExpression') && TAKES_RATE.test(apiName(call, types) ?? ''))
        reportPercent(rate, value);
    }

    function checkFactor(call: Call, money: TSESTree.Node, factor: TSESTree.Node): void {
      // Below 2 it can be a multiplier that includes the whole, such as 1.19.
      const value = PERCENT_NAMES.test(wordsOf(factor))
        ? constantThat(factor, (each) => each >= 2)
        : undefined;
      if (value === undefined || !types.isBranded(types.of(money))) return;
      const isDivided = comesFrom(money, sourceCode, (node, follow) => {
        const method = is(node, 'CallExpression') ? memberOf(node.callee) : undefined;
        return !!method && (method.name === 'divide' || follow(method.receiver));
      });
      if (!isDivided && !isScaledLater(call)) reportPercent(factor, value);
    }

    /** Whether the product can still be divided by 100, further along its chain of calls or through a variable. */
    function isScaledLater({ parent }: TSESTree.Node): boolean {
      if (is(parent, 'ChainExpression') || is(parent, 'TSNonNullExpression')) return isScaledLater(parent);
      if (is(parent, 'MemberExpression'))
        return /^(?:divide|multiply)$/.test(memberOf(parent)?.name ?? '') || isScaledLater(parent.parent);
      return (
        is(parent, 'VariableDeclarator') &&
        sourceCode
          .getDeclaredVariables(parent)
          .some(({ references }) =>
            references.some(
              (use) =>
                use.isRead() && use.identifier.range[0] > parent.range[1] && isScaledLater(use.identifier),
            ),
          )
      );
    }

    return {
      ...onPercentage(types, (node, owner, call) => {
        // In `Tax.percent(name, Percent.of(0.19))` it is the tax that says which figures are plausible.
        const inner =
          is(node, 'CallExpression') && apiName(node, types) === 'Percent.of' ? node.arguments[0] : undefined;
        checkPercentage(inner ?? node, owner, call);
      }),
      'CallExpression:exit'(node): void {
        const method = memberOf(node.callee);
        const [first, second] = node.arguments;
        if (method?.name === 'multiply' && first) checkFactor(node, method.receiver, first);
        else if (second) checkRate(node, second);
      },
      'ObjectExpression > Property[key.name="rate"]'({ value }: TSESTree.Property): void {
        checkRate(
          closest(value, (outer) => is(outer, 'CallExpression')),
          value,
        );
      },
    };
  },
);
