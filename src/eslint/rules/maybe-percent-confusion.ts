import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { apiName } from '../types/api.js';
import { constantsOf } from '../flow/constants.js';
import { comesFrom } from '../flow/comes-from.js';
import { isCardFeeFraction, isTaxFraction, shift } from '../guesses/numbers.js';
import { PERCENT_NAMES, VAT_NAMES, wordsIn, wordsOf } from '../guesses/words.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { closest } from '../syntax/surroundings.js';

type Call = TSESTree.CallExpression;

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

    function checkPercentage(call: Call, node: TSESTree.Node): void {
      const value = constantThat(node, (each) => each > 0 && each < 1);
      if (value === undefined || apiName(call, types) !== 'Percent.of') return;
      if (!isImplausible(value, call) && !/\bfraction$/.test(wordsOf(node))) return;
      const meant = shift(value, 2);
      context.report({ node, messageId: 'fraction', data: { value, meant }, suggest: replace(node, meant) });
    }

    /** Whether the percentage is passed to a tax or a fee, and is too small to be a usual one. */
    function isImplausible(value: number, percent: Call): boolean {
      const call = closest(percent, (outer) => is(outer, 'CallExpression'));
      if (!is(call, 'CallExpression')) return false;
      const name = apiName(call, types);
      if (name === 'Fee.of') return isCardFeeFraction(value);
      if (name !== 'Tax.percent' && name !== 'VatRate.percent') return false;
      const [label = call] = call.arguments;
      const isVat =
        name === 'VatRate.percent' ||
        VAT_NAMES.test(is(label, 'Literal') ? wordsIn(String(label.value)) : wordsOf(label));
      return isTaxFraction(value, isVat);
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
      if (isDivided || isScaledLater(call)) return;
      const data = { value, taken: shift(value, 2) };
      context.report({
        node: factor,
        messageId: 'percent',
        data,
        suggest: replace(factor, shift(value, -2)),
      });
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
      CallExpression(node): void {
        const method = memberOf(node.callee);
        const [first] = node.arguments;
        if (first && method?.name === 'multiply') checkFactor(node, method.receiver, first);
        if (first && method?.name === 'of') checkPercentage(node, first);
      },
    };
  },
);
