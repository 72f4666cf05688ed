import type { TSESTree } from '@typescript-eslint/utils';
import { isCurrency, relabelledBy } from '../types/api.js';
import { CARRIERS, CONVERSIONS, isUsedAsFact, SCALINGS } from '../flow/booked-facts.js';
import { comesFrom } from '../flow/comes-from.js';
import { isDeliberate, roundsMoney, roundsResult } from '../types/roundings.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf, type MethodCall } from '../syntax/nodes.js';

/** The syntax that cannot be the text of an amount, so the compiler need not be asked about it. */
const NEVER_AMOUNT_TEXT = /^(?:Literal|(?:Object|Array|(?:Arrow)?Function)Expression)$/;

const IF_MEANT = "If a rule prescribes this rounding, name its mode, as in round('halfExpand').";
const NOT_PRECISE =
  'makes a rounded amount look precise, but the lost digits do not come back. To combine it with precise money, call exact() on both.';

const MESSAGES = {
  reused: `This amount was rounded only to be used in {{name}}(), which carries the rounding error into its result. ${IF_MEANT} Otherwise round once at the end, which can change the result.`,
  repeated: `This amount was rounded only to be used in times(), which multiplies the rounding error. ${IF_MEANT} Otherwise multiply first and round once, which can change the result.`,
  byOne: `{{name}}(1) ${NOT_PRECISE}`,
  rebuilt: `This ${NOT_PRECISE}`,
};

/**
 * Reports a rounded amount on its way back to being precise. An amount that came in from elsewhere, or that is also
 * returned, stored or shown, is a booked fact, and passes. So does a rounding that names its mode or its step.
 */
export const noRoundTrip: Rule = defineRule(
  'Round once, at the end of a calculation',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;
    const isConversion = ({ name, receiver }: MethodCall): boolean =>
      name === 'shareOf'
        ? types.has(types.of(receiver), 'unwrap')
        : CONVERSIONS.test(name) && types.isBranded(types.of(receiver));

    const isRounding = (call: TSESTree.CallExpression): boolean =>
      roundsMoney(call, types) || roundsResult(call, types);

    const isNeedless = (rounding: TSESTree.CallExpression, ignored?: TSESTree.Node): boolean =>
      !isDeliberate(rounding, types) && !isUsedAsFact(rounding, sourceCode, types, ignored);

    const wasRounded = (operand: TSESTree.Node): boolean =>
      types.isMoney(operand, 'rounded') &&
      comesFrom(operand, sourceCode, (node, follow) => {
        if (is(node, 'MemberExpression')) return follow(node.object);
        if (is(node, 'Property')) return follow(node.parent);
        if (!is(node, 'CallExpression')) return false;
        if (isRounding(node)) return isNeedless(node);
        const relabelled = relabelledBy(node, types);
        if (relabelled) return follow(relabelled);
        const member = memberOf(node.callee);
        if (!member || !CARRIERS.test(member.name) || !types.isMoney(member.receiver)) return false;
        // Weights only say how another amount is divided.
        return (
          follow(member.receiver) ||
          (member.name !== 'allocate' &&
            node.arguments.some((argument) => types.isMoney(argument) && follow(argument)))
        );
      });

    const isRoundedText = (argument: TSESTree.Node): boolean =>
      comesFrom(argument, sourceCode, (node, follow) => {
        if (is(node, 'TemplateLiteral')) return node.expressions.some(follow);
        const member = memberOf(node);
        // An amount that is taken apart, as in `const { amount } = rounded`, stands for its text.
        return types.isMoney(member?.name === 'amount' ? member.receiver : node, 'rounded');
      });

    /** Whether `times` multiplies the error of a rounding. A fee is not counted, since each one is charged rounded. */
    const repeatsRounding = (call: TSESTree.CallExpression, receiver: TSESTree.Node): boolean =>
      comesFrom(receiver, sourceCode, (node, follow) => {
        if (!is(node, 'CallExpression')) return false;
        const relabelled = relabelledBy(node, types);
        if (relabelled) return follow(relabelled);
        const member = memberOf(node.callee);
        const isRounded = member && isConversion(member) ? isRounding(node) : roundsMoney(node, types);
        return isRounded && isNeedless(node, call);
      });

    return {
      CallExpression(node): void {
        const member = memberOf(node.callee);
        const name = member?.name ?? '';
        const [argument] = node.arguments;
        const isByOne = is(argument, 'Literal') && Number(argument.value) === 1;

        if (member && SCALINGS.test(name) && types.isMoney(member.receiver, 'rounded')) {
          if (isByOne) context.report({ node, messageId: 'byOne', data: { name } });
          else if (wasRounded(member.receiver)) context.report({ node, messageId: 'reused', data: { name } });
        } else if (member && name === 'times') {
          if (!isByOne && repeatsRounding(node, member.receiver))
            context.report({ node, messageId: 'repeated' });
        } else if (member && argument && isConversion(member)) {
          if (wasRounded(argument)) context.report({ node, messageId: 'reused', data: { name } });
        } else if (
          argument &&
          !NEVER_AMOUNT_TEXT.test(argument.type) &&
          ((name === 'precise' && isCurrency(member?.receiver, types)) || types.isConstructorCall(node)) &&
          types.isMoney(node, 'precise')
        ) {
          if (isRoundedText(argument)) context.report({ node, messageId: 'rebuilt' });
        }
      },
    };
  },
);
