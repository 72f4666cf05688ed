import type { TSESTree } from '@typescript-eslint/utils';
import { comesFrom } from '../flow.js';
import { defineRule, is, memberOf, type Rule } from '../rule.js';
import { roundsMoney } from './no-rounding.js';

/** The methods whose result is made of their receiver's and arguments' values. */
const CARRIERS = [
  'add',
  'subtract',
  'negate',
  'abs',
  'min',
  'max',
  'clamp',
  'times',
  'as',
  'asRuntime',
  'split',
  'allocate',
];

const MESSAGES = {
  reused:
    'This amount was rounded just before, and {{name}}() carries that error on. Calculate with the precise amount, and round last.',
  byOne:
    '{{name}}(1) passes a rounded amount off as precise. Keep the precise amount that it came from, or round the other side.',
  rebuilt:
    'This passes a rounded amount off as precise. Keep the precise amount that it came from, or round the other side.',
};

/** Reports a rounded amount on its way back to being precise. One that came in from elsewhere is a booked fact, and passes. */
export const noRoundTrip: Rule = defineRule(
  'Round once, at the end of a calculation',
  MESSAGES,
  (context, types) => {
    const wasRounded = (operand: TSESTree.Node): boolean =>
      types.isMoney(operand, 'rounded') &&
      comesFrom(operand, context.sourceCode, 'function', (node, follow) => {
        if (is(node, 'MemberExpression')) return follow(node.object);
        if (!is(node, 'CallExpression')) return false;
        if (roundsMoney(node, types)) return true;
        const member = memberOf(node.callee);
        if (!member || !CARRIERS.includes(member.name) || !types.isMoney(member.receiver)) return false;
        // Weights only say how another amount is divided.
        return (
          follow(member.receiver) ||
          (member.name !== 'allocate' &&
            node.arguments.some((argument) => types.isMoney(argument) && follow(argument)))
        );
      });

    const isRoundedText = (argument: TSESTree.Node): boolean =>
      comesFrom(argument, context.sourceCode, 'file', (node, follow) => {
        if (is(node, 'TemplateLiteral')) return node.expressions.some(follow);
        const member = memberOf(node);
        // An amount that is taken apart, as in `const { amount } = rounded`, stands for its text.
        return member?.name === 'amount'
          ? types.isMoney(member.receiver, 'rounded')
          : types.isMoney(node, 'rounded');
      });

    return {
      CallExpression(node): void {
        const member = memberOf(node.callee);
        const name = member?.name ?? '';
        const [argument] = node.arguments;

        if (
          member &&
          ['multiply', 'divide', 'exact'].includes(name) &&
          types.isMoney(member.receiver, 'rounded')
        ) {
          if (is(argument, 'Literal') && Number(argument.value) === 1)
            context.report({ node, messageId: 'byOne', data: { name } });
          else if (wasRounded(member.receiver)) context.report({ node, messageId: 'reused', data: { name } });
        } else if (member && name === 'convert' && argument && types.isBranded(types.of(member.receiver))) {
          if (wasRounded(argument)) context.report({ node, messageId: 'reused', data: { name } });
        } else if (
          argument &&
          (name === 'precise' || types.isConstructorCall(node)) &&
          types.isMoney(node, 'precise')
        ) {
          if (isRoundedText(argument)) context.report({ node, messageId: 'rebuilt' });
        }
      },
    };
  },
);
