import { meaningOf } from '../types/amount-types.js';
import { isAssertion } from '../types/api.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { isImmutable } from '../types/values.js';

const MESSAGES = {
  currency:
    'An amount in {{left}} never equals an amount in {{right}}, so this is always false. Convert one of them with a ConversionRate first.',
  meaning:
    'This compares an amount that means "{{left}}" with one that means "{{right}}". If you intend to, call unwrap() on both.',
};

/** Reports an `equals` across two known currencies or two meanings. The compiler already refuses one across two kinds. */
export const noMismatchedEquals: Rule = defineRule(
  'Compare amounts only where they can be equal',
  MESSAGES,
  (context, types) => ({
    CallExpression(node): void {
      const member = memberOf(node.callee);
      const [argument] = node.arguments;
      if (member?.name !== 'equals' || !argument) return;
      const sides = [member.receiver, argument].map((side) => types.of(side).getNonNullableType());
      // A test may well assert that the two differ.
      if (
        !sides.every((side) => isImmutable(side, types)) ||
        (is(node.parent, 'CallExpression') && isAssertion(node.parent, types))
      )
        return;

      const [codes, otherCodes] = sides.map((side) => types.literals(side, 'currency', 'code'));
      const [left, right] = sides.map((side) => meaningOf(side, types));
      if (codes && otherCodes && !codes.some((code) => otherCodes.includes(code)))
        context.report({
          node,
          messageId: 'currency',
          data: { left: codes.join(' or '), right: otherCodes.join(' or ') },
        });
      else if (left && right && left !== right)
        context.report({ node, messageId: 'meaning', data: { left, right } });
    },
  }),
);
