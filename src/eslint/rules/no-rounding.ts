import { roundsMoney } from '../types/roundings.js';
import { defineRule, type Rule } from './define-rule.js';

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
