import type { TSESTree } from '@typescript-eslint/utils';
import { comesFrom } from '../flow.js';
import { calleeName, defineRule, is, memberOf, type Rule } from '../rule.js';

const PARSERS = ['parseFloat', 'Number.parseFloat'];
const TO_NUMBER = [...PARSERS, 'Number', 'parseInt', 'Number.parseInt'];

const MESSAGES = {
  float:
    'This went through a float, where 0.1 + 0.2 is not 0.3. Pass the text itself, and calculate with Ratio or the methods of money.',
  toFloat:
    'This turns an amount into a float. Use the methods of money, or toDecimal() from mintmark/decimal.',
};

/** Reports floats on their way into an amount, a factor or a rate, and amounts on their way into floats. */
export const noFloatArithmetic: Rule = defineRule('Keep floats out of money', MESSAGES, (context, types) => {
  const isFloat = (value: TSESTree.Node): boolean =>
    comesFrom(value, context.sourceCode, 'file', (node, follow) => {
      if (is(node, 'BinaryExpression') || is(node, 'AssignmentExpression'))
        return /^[-+*/%]/.test(node.operator) && types.isNumber(node) && !isWhole(node);
      if (is(node, 'UnaryExpression')) return follow(node.argument);
      if (is(node, 'TemplateLiteral')) return node.expressions.some(follow);
      if (!is(node, 'CallExpression')) return false;

      const name = calleeName(node) ?? '';
      if (/^(?:String|Number|BigInt|Math\.\w+)$/.test(name)) return node.arguments.some(follow);
      const member = memberOf(node.callee);
      return (
        PARSERS.includes(name) || (!!member && types.isNumber(member.receiver) && follow(member.receiver))
      );
    });

  function checkInput(node: TSESTree.Node, isAlsoInput: () => boolean): void {
    if (isFloat(node) && (types.isNumericSlot(node) || isAlsoInput()))
      context.report({ node, messageId: 'float' });
  }

  function checkOutput(node: TSESTree.Node, operand: TSESTree.Node | undefined): void {
    const member = operand && memberOf(operand);
    if (member?.name === 'amount' && types.isMoney(member.receiver))
      context.report({ node, messageId: 'toFloat' });
  }

  return {
    CallExpression(node): void {
      if (TO_NUMBER.includes(calleeName(node) ?? '')) checkOutput(node, node.arguments[0]);
      const isMaker = (): boolean =>
        types.isMoney(node) &&
        (memberOf(node.callee)?.name === 'fromMinorUnits' || types.isConstructorCall(node));
      for (const argument of node.arguments) checkInput(argument, isMaker);
    },
    UnaryExpression(node): void {
      if (node.operator === '+' || node.operator === '-') checkOutput(node, node.argument);
    },
    'ObjectExpression > Property'(node: TSESTree.Property): void {
      checkInput(node.value, () => isWeights(node.parent));
    },
    ArrayExpression(node): void {
      for (const element of node.elements) if (element) checkInput(element, () => isWeights(node));
    },
  };

  function isWeights(node: TSESTree.Node): boolean {
    const member = is(node.parent, 'CallExpression') ? memberOf(node.parent.callee) : undefined;
    return member?.name === 'allocate' && types.isMoney(member.receiver);
  }
});

/** Sums and products of whole literals and lengths are exact. */
function isWhole(node: TSESTree.Node): boolean {
  if (is(node, 'BinaryExpression'))
    return ['+', '-', '*', '%'].includes(node.operator) && isWhole(node.left) && isWhole(node.right);
  if (is(node, 'AssignmentExpression')) return ['+=', '-='].includes(node.operator) && isWhole(node.right);
  return is(node, 'Literal')
    ? Number.isInteger(node.value)
    : ['length', 'size'].includes(memberOf(node)?.name ?? '');
}
