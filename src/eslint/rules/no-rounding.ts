import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule, memberOf, type Rule } from '../rule.js';
import type { Types } from '../types.js';

const ROUNDINGS = ['round', 'roundTo', 'roundToCash', 'roundWithRemainder'];

/** Whether the call is of one of the methods by which an amount rounds. */
export function roundsMoney(call: TSESTree.CallExpression, types: Types): boolean {
  const member = memberOf(call.callee);
  return !!member && ROUNDINGS.includes(member.name) && types.isMoney(member.receiver);
}

const MESSAGES = {
  rounding:
    'This call rounds money, which your ESLint config forbids in this file. Return the precise amount, and round it where it is invoiced, paid or shown.',
};

/** Reports every rounding of money: an amount's own, and any function whose documentation has the tag `@rounds`. */
export const noRounding: Rule = defineRule(
  'Keep money precise in this folder',
  MESSAGES,
  (context, types) => ({
    CallExpression(node): void {
      if (roundsMoney(node, types) || types.isTagged(node, 'rounds'))
        context.report({ node, messageId: 'rounding' });
    },
  }),
);
