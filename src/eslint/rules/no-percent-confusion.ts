import type { TSESTree } from '@typescript-eslint/utils';
import { apiName } from '../types/api.js';
import { comesFrom } from '../flow/comes-from.js';
import { onPercentage } from '../types/percent-slots.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { isImmutable } from '../types/values.js';

const MESSAGES = {
  twice:
    'This takes a percentage, such as 19, but is given a fraction, such as 0.19. Pass a Percent: the `percentage` of a tax or a fee, or Percent.fromFraction(fraction).',
};

/** The methods that keep a fraction a fraction. Multiplying may well turn it into a percentage. */
const KEEPS_SCALE = /^(?:add|subtract|negate|abs|min|max|toString|toFixed|toDecimalString|toJSON)$/;

/** Reports one of Mintmark's own fractions where a percentage is asked for. */
export const noPercentConfusion: Rule = defineRule(
  'Do not pass a fraction as a percentage',
  MESSAGES,
  (context, types) => {
    const isFraction = (value: TSESTree.Node): boolean =>
      comesFrom(value, context.sourceCode, (node, follow) => {
        if (!is(node, 'CallExpression')) {
          const field = memberOf(node);
          const isRate = field?.name === 'rate' || field?.name === 'fraction';
          return (
            isRate && isImmutable(types.of(field.receiver), types) && types.has(types.of(node), 'numerator')
          );
        }
        const method = memberOf(node.callee);
        if (!method || !apiName(node, types)) return false;
        return method.name === 'ratioTo' || (KEEPS_SCALE.test(method.name) && follow(method.receiver));
      });

    return onPercentage(types, (node) => {
      if (isFraction(node)) context.report({ node, messageId: 'twice' });
    });
  },
);
