import type { TSESTree } from '@typescript-eslint/utils';
import { apiName } from '../types/api.js';
import { onNumericInput } from '../types/numeric-inputs.js';
import { defineRule, type Rule } from './define-rule.js';
import { is } from '../syntax/nodes.js';
import { closest } from '../syntax/surroundings.js';
import { presentCases } from '../types/values.js';

const MESSAGES = {
  bare: 'A string or a number does not say whether it is a percentage or a fraction. Say which it is, with Percent.of(), Percent.fromFraction() or Ratio.of(). For a count, use times().',
};

/** The functions that say what a number is, or that take weights, whose scale does not matter. */
const DECLARES = /^(?:(?:Ratio|Percent|FixedDecimal)\.|ConversionRate\.of$)|allocate/;

/** Reports a variable of type `string` or `number` that Mintmark is given as a factor. */
export const noBareFactor: Rule = defineRule(
  'Say whether a factor is a percentage or a fraction',
  MESSAGES,
  (context, types) => {
    const { checker } = types;

    function isBare(node: TSESTree.Node): boolean {
      return presentCases(types.of(node), types).some(
        (type) =>
          !type.isLiteral() &&
          [checker.getStringType(), checker.getNumberType()].some((bare) =>
            checker.isTypeAssignableTo(type, bare),
          ),
      );
    }

    return onNumericInput(types, (node) => {
      // Only a factor may be either a `Percent` or a bare number.
      if (is(node, 'Literal') || !types.has(types.expectedOf(node), 'complement') || !isBare(node)) return;
      const call = closest(node, (outer) => is(outer, 'CallExpression'));
      const name = is(call, 'CallExpression') ? apiName(call, types) : undefined;
      if (name !== undefined && !DECLARES.test(name)) context.report({ node, messageId: 'bare' });
    });
  },
);
