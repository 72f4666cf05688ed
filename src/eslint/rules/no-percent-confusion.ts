import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantsOf } from '../constants.js';
import { comesFrom } from '../flow.js';
import { wordsOf } from '../name-words.js';
import { defineRule, is, keyName, memberOf, type Rule } from '../rule.js';

type Call = TSESTree.CallExpression;

/** Rates of VAT and sales tax lie between 3% and 28%, so these are the fractions that can be meant for one. */
const [LOWEST_TAX, HIGHEST_TAX] = [0.03, 0.28];

/** Percentages in that range which are really charged: a few as VAT, and more as local sales taxes. */
const SMALL_VAT = [0.125, 0.25];
const SMALL_TAXES = [...SMALL_VAT, 0.1, 0.15, 0.2];

const VAT_NAME = /\b(?:vat|gst)(?: rate)?$/i;
const PERCENT_NAME = /\b(?:percent|percentage|pct|vat|(?:vat|gst|tax|discount|interest) rate)$/;

const MESSAGES = {
  fraction: 'This takes a percentage, so {{value}} means {{value}}%. For {{meant}}%, pass {{meant}}.',
  percent:
    'This takes a fraction, so {{value}} means {{taken}}%. For {{value}}%, pass Ratio.percent({{value}}).',
  twice:
    'This takes a percentage, but Ratio.percent() has already divided it by 100. Pass the percentage itself, such as 19.',
  replace: 'Replace it with {{text}}.',
};

/** Reports a constant that is plainly a fraction where a percentage is asked for, or the reverse. */
export const noPercentConfusion: Rule = defineRule(
  'Do not mistake a percentage for a fraction',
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

    /** Checks a place that takes a percentage. `isFraction` knows which small values are implausible there. */
    function checkPercentage(node: TSESTree.Node, isFraction: (value: number) => boolean): void {
      if (isRatioOfPercent(node) && types.isNumericSlot(node)) context.report({ node, messageId: 'twice' });
      const value = constantThat(node, (each) => each > 0 && each < 1);
      if (value === undefined || !types.isNumericSlot(node)) return;
      if (!isFraction(value) && !/\bfraction$/.test(wordsOf(node))) return;
      const meant = shift(value, 2);
      context.report({ node, messageId: 'fraction', data: { value, meant }, suggest: replace(node, meant) });
    }

    function isRatioOfPercent(node: TSESTree.Node): boolean {
      return (
        types.has(types.of(node), 'numerator') &&
        comesFrom(
          node,
          sourceCode,
          'extended',
          (each) => is(each, 'CallExpression') && memberOf(each.callee)?.name === 'percent',
        )
      );
    }

    function isTaxFraction(call: Call, value: number): boolean {
      const made = types.of(call).getNonNullableType().getSymbol()?.name ?? '';
      const isVat =
        made.includes('Vat') ||
        call.arguments.some((each) =>
          VAT_NAME.test(is(each, 'Literal') ? String(each.value) : wordsOf(each)),
        );
      const isInRange = value >= LOWEST_TAX && value <= HIGHEST_TAX;
      return (
        (isVat || made.includes('Tax')) && isInRange && !(isVat ? SMALL_VAT : SMALL_TAXES).includes(value)
      );
    }

    function reportPercent(node: TSESTree.Node, value: number): void {
      const data = { value, taken: shift(value, 2) };
      context.report({ node, messageId: 'percent', data, suggest: replace(node, shift(value, -2)) });
    }

    function checkGrowthRate(call: Call, rate: TSESTree.Node): void {
      const value = constantThat(rate, (each) => each > 1);
      if (value === undefined || !types.isNumericSlot(rate)) return;
      const [, second, third] = types.of(call.callee).getCallSignatures()[0]?.parameters ?? [];
      if (second?.name === 'rate' && third?.name === 'periods') reportPercent(rate, value);
    }

    function checkFactor(call: Call, money: TSESTree.Node, factor: TSESTree.Node): void {
      // Below 2 it can be a multiplier that includes the whole, such as 1.19.
      const value = PERCENT_NAME.test(wordsOf(factor))
        ? constantThat(factor, (each) => each >= 2)
        : undefined;
      if (value === undefined || !types.isBranded(types.of(money))) return;
      const isDivided = comesFrom(money, sourceCode, 'extended', (node, follow) => {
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
      CallExpression(node): void {
        const method = memberOf(node.callee);
        const [first, second, third] = node.arguments;
        if (method?.name === 'percent')
          for (const argument of node.arguments)
            checkPercentage(argument, (value) => isTaxFraction(node, value));
        else if (method?.name === 'multiply' && first) checkFactor(node, method.receiver, first);
        else if (second && third) checkGrowthRate(node, second);
      },
      'ObjectExpression > Property'({ key, computed, value }: TSESTree.Property): void {
        if (keyName(key, computed) === 'percent') checkPercentage(value, isCardFeeFraction);
      },
    };
  },
);

/** Whether the value looks like a card fee, as 0.029 does. Trading fees that small come in steps of 0.005%, and pass. */
function isCardFeeFraction(value: number): boolean {
  return value > 0.01 && value < 0.04 && shift(value, 3) % 5 !== 0;
}

/** Moves the decimal point, with none of the noise that multiplying a float by 100 leaves. */
function shift(value: number, places: number): number {
  return Number((value * 10 ** places).toPrecision(15));
}
