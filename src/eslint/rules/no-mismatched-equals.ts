import { calleeName, defineRule, is, memberOf, type Rule } from '../rule.js';
import { isImmutable } from '../values.js';

const MESSAGES = {
  currency:
    'An amount in {{left}} never equals an amount in {{right}}, so this is always false. Convert one of them with a ConversionRate first.',
};

/** Reports an `equals` across two known currencies. The compiler already refuses one across two kinds of money. */
export const noMismatchedEquals: Rule = defineRule(
  'Compare amounts only where they can be equal',
  MESSAGES,
  (context, types) => ({
    CallExpression(node): void {
      const member = memberOf(node.callee);
      const [argument] = node.arguments;
      if (member?.name !== 'equals' || !argument) return;
      // A test may well assert that the two differ.
      const outer = is(node.parent, 'CallExpression') ? calleeName(node.parent) : undefined;
      if (outer && /^(?:expect|assert)\b/.test(outer)) return;

      const [left, right] = [member.receiver, argument].map((side) => {
        const type = types.of(side).getNonNullableType();
        return isImmutable(type, types) ? types.literals(type, 'currency', 'code') : undefined;
      });
      if (!left || !right || left.some((code) => right.includes(code))) return;
      context.report({
        node,
        messageId: 'currency',
        data: { left: left.join(' or '), right: right.join(' or ') },
      });
    },
  }),
);
