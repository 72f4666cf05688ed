import type { TSESTree } from '@typescript-eslint/utils';
import { FLOAT_PARSERS, Floats } from '../flow/floats.js';
import { comesFrom } from '../flow/comes-from.js';
import { takesMinorUnits } from '../types/api.js';
import { onNumericInput } from '../types/numeric-inputs.js';
import { defineRule, type Rule } from './define-rule.js';
import { calleeName, is, memberOf } from '../syntax/nodes.js';

const WHOLE_PARSERS = /^(?:Number|(?:Number\.)?parseInt)$/;

const MESSAGES = {
  float:
    'This value went through a floating-point number, where 0.1 + 0.2 is not 0.3. Pass the original text, or use Ratio.of(used, days) for a quotient, Percent.of(19) for a percentage, and Percent.of(19).markUp() for a mark-up.',
  scaled:
    'In floating point, 19.99 * 100 is not whole, so this throws for many prices. Pass the number itself to currency.fromMajorUnits().',
  toFloat:
    'This turns an amount into a floating-point number, which can lose digits. Calculate with the methods of money, or use toDecimal() from mintmark/decimal. For a chart, use approximateNumber() from mintmark/format.',
  minorUnits:
    'This calculates with minor units in floating point, which can lose digits. Use multiply() or divide() on the amount, or formatMoney() to show it.',
};

/** Reports floats on their way into an amount, a factor or a rate, and amounts on their way into floats. */
export const noFloatArithmetic: Rule = defineRule('Keep floats out of money', MESSAGES, (context, types) => {
  const { sourceCode } = context;
  const floats = new Floats(sourceCode, types);

  function isMinorUnitsArgument(node: TSESTree.Node): boolean {
    const call = node.parent;
    return (
      is(call, 'CallExpression') &&
      call.arguments[0] === node &&
      takesMinorUnits(call, types) &&
      floats.isScaledUp(node)
    );
  }

  function checkOutput(node: TSESTree.Node, operand: TSESTree.Node): void {
    const isAmount = comesFrom(operand, sourceCode, (origin) => readsField(origin, 'amount'));
    if (isAmount) context.report({ node, messageId: 'toFloat' });
  }

  function readsField(node: TSESTree.Node, name: string): boolean {
    const member = memberOf(node);
    return member?.name === name && types.isMoney(member.receiver);
  }

  function isMinorUnits(value: TSESTree.Node): boolean {
    return comesFrom(value, sourceCode, (node, follow) =>
      is(node, 'CallExpression')
        ? calleeName(node) === 'Number' && node.arguments.some(follow)
        : readsField(node, 'minorUnits'),
    );
  }

  return {
    ...onNumericInput(types, (node, { isInput, isAmount }) => {
      if (floats.feed(node, isAmount) && isInput()) context.report({ node, messageId: 'float' });
      else if (isMinorUnitsArgument(node)) context.report({ node, messageId: 'scaled' });
    }),
    'CallExpression:exit'(node): void {
      const name = calleeName(node) ?? '';
      const [first] = node.arguments;
      if (first && (FLOAT_PARSERS.test(name) || WHOLE_PARSERS.test(name))) checkOutput(node, first);
    },
    UnaryExpression(node): void {
      if (node.operator === '+' || node.operator === '-') checkOutput(node, node.argument);
    },
    BinaryExpression(node): void {
      const { left, operator, right } = node;
      if (isHundred(left) || isHundred(right)) return;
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
});

/** Scaling minor units by a hundred is a mistake of units, which `no-unwrapped-money` reports. */
function isHundred(node: TSESTree.Node): boolean {
  return is(node, 'Literal') && (node.value === 100 || node.value === 0.01);
}
