import { calleeName, defineRule, is, memberOf, type Rule } from '../rule.js';
import { isAmount, isImmutable } from '../values.js';

const MESSAGES = {
  currency:
    'An amount in {{left}} never equals an amount in {{right}}, so this is always false. Convert one of them with a ConversionRate first.',
  kind: 'This compares {{left}} money with {{right}} money, which is always false. Round the unrounded side first, or call exact() on both.',
};

/** Each message, with the path to the literal type that the two sides must share. */
const CURRENCY = ['currency', ['currency', 'code']] as const;
const KIND = ['kind', ['kind']] as const;

/** Reports an `equals` that the types show to be always false. */
export const noMismatchedEquals: Rule = defineRule(
  'Compare amounts only where they can be equal',
  MESSAGES,
  (context, types) => ({
    CallExpression(node): void {
      const member = memberOf(node.callee);
      const [argument] = node.arguments;
      if (member?.name !== 'equals' || !argument) return;
      // A test may well assert that the two differ.
      if (is(node.parent, 'CallExpression') && /^(?:expect|assert)\b/.test(calleeName(node.parent) ?? ''))
        return;
      const sides = [member.receiver, argument].map((side) => types.of(side).getNonNullableType());
      if (!sides.every((side) => isImmutable(side, types))) return;
      const facts = sides.every((side) => isAmount(side, types)) ? [CURRENCY, KIND] : [CURRENCY];

      for (const [messageId, path] of facts) {
        const [left, right] = sides.map((side) => types.literals(side, ...path));
        if (!left || !right || left.some((each) => right.includes(each))) continue;
        context.report({ node, messageId, data: { left: left.join(' or '), right: right.join(' or ') } });
        return;
      }
    },
  }),
);
