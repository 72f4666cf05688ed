import type { TSESTree } from '@typescript-eslint/utils';
import { FLOAT_PARSERS, Floats } from '../floats.js';
import { comesFrom, EXTENDED_OPTION } from '../flow.js';
import { calleeName, defineRule, is, memberOf, type Rule } from '../rule.js';

const WHOLE_PARSERS = /^(?:Number|(?:Number\.)?parseInt)$/;
const FACTORIES = /^(?:precise|rounded|exact|fromMinorUnits)$/;

const MESSAGES = {
  float:
    'This value went through a floating-point number, where 0.1 + 0.2 is not 0.3. Pass the original text, or use a Ratio: Ratio.of(used, days) for a quotient, Ratio.percent(19) for a percentage, and Ratio.percent(19).add(1) for a markup.',
  toFloat:
    'This turns an amount into a floating-point number, which can lose digits. Calculate with the methods of money, or use toDecimal() from mintmark/decimal. For a chart, use approximateNumber() from mintmark/format.',
  minorUnits:
    'This calculates with minor units in floating point, which can lose digits. Use multiply() or divide() on the amount, or formatMoney() to show it.',
};

/** Reports floats on their way into an amount, a factor or a rate, and amounts on their way into floats. */
export const noFloatArithmetic: Rule = defineRule(
  'Keep floats out of money',
  MESSAGES,
  (context, types, { extended }) => {
    const { sourceCode } = context;
    const floats = new Floats(sourceCode, types, extended ? 'extended' : 'file');

    function checkInput(
      node: TSESTree.Node,
      isAlsoInput = (): boolean => false,
      isAmount = isAlsoInput,
    ): void {
      if (floats.feed(node, isAmount) && (types.isNumericSlot(node) || isAlsoInput()))
        context.report({ node, messageId: 'float' });
    }

    function checkWeight(node: TSESTree.Node, list: TSESTree.Node): void {
      const isWeight = (): boolean => {
        const member = is(list.parent, 'CallExpression') ? memberOf(list.parent.callee) : undefined;
        return member?.name === 'allocate' && types.isMoney(member.receiver);
      };
      checkInput(node, isWeight, () => false);
    }

    function checkOutput(node: TSESTree.Node, operand: TSESTree.Node): void {
      const isAmount = extended
        ? comesFrom(operand, sourceCode, 'extended', (origin) => readsField(origin, 'amount'))
        : readsField(operand, 'amount');
      if (isAmount) context.report({ node, messageId: 'toFloat' });
    }

    function readsField(node: TSESTree.Node, name: string): boolean {
      const member = memberOf(node);
      return member?.name === name && types.isMoney(member.receiver);
    }

    function isMinorUnits(value: TSESTree.Node): boolean {
      return comesFrom(value, sourceCode, 'extended', (node, follow) =>
        is(node, 'CallExpression')
          ? calleeName(node) === 'Number' && node.arguments.some(follow)
          : readsField(node, 'minorUnits'),
      );
    }

    return {
      CallExpression(node): void {
        const name = calleeName(node) ?? '';
        const [first] = node.arguments;
        if (first && (FLOAT_PARSERS.test(name) || WHOLE_PARSERS.test(name))) checkOutput(node, first);

        const method = memberOf(node.callee)?.name ?? '';
        const isMaker = (): boolean =>
          types.isMoney(node) && (method === 'fromMinorUnits' || types.isConstructorCall(node));
        const isAmount = (): boolean => (FACTORIES.test(method) ? types.isMoney(node) : isMaker());
        for (const argument of node.arguments) checkInput(argument, isMaker, isAmount);
      },
      UnaryExpression(node): void {
        if (node.operator === '+' || node.operator === '-') checkOutput(node, node.argument);
      },
      'ObjectExpression > Property'(node: TSESTree.Property): void {
        checkWeight(node.value, node.parent);
      },
      ArrayExpression(node): void {
        for (const element of node.elements) if (element) checkWeight(element, node);
      },
      'JSXAttribute > JSXExpressionContainer'(node: TSESTree.JSXExpressionContainer): void {
        if (extended) checkInput(node.expression);
      },
      BinaryExpression(node): void {
        const { left, operator, right } = node;
        if (!extended || isHundred(left) || isHundred(right)) return;
        // One amount divided by another is a plain share, as for a progress bar.
        const isFractional =
          operator === '/'
            ? isMinorUnits(left) && !isMinorUnits(right)
            : operator === '*' &&
              ((isMinorUnits(left) && floats.hasFraction(right)) ||
                (isMinorUnits(right) && floats.hasFraction(left)));
        if (isFractional && types.isNumber(node)) context.report({ node, messageId: 'minorUnits' });
      },
    };
  },
  { options: EXTENDED_OPTION },
);

/** Scaling minor units by a hundred is a mistake of units, which `no-unwrapped-money` reports. */
function isHundred(node: TSESTree.Node): boolean {
  return is(node, 'Literal') && (node.value === 100 || node.value === 0.01);
}
