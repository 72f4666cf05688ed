import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule, is, memberOf, type Rule } from '../rule.js';

const MESSAGES = {
  blank:
    'This assertion claims that unchecked data is money. Read the data with a schema instead, such as roundedMoneySchema(EUR).parse(value).',
  narrow:
    'A type assertion does not check the currency. Use money.as(currency) or money.is(currency) for an amount, and currencies.get(code, role) for a currency.',
  any: 'With `any` as its currency, this type can be mixed with every other currency. Use a type parameter, or a type such as AnyRoundedMoney.',
  mustFail:
    'as() checks a currency and never converts it, so taking {{from}} as {{to}} always throws. Convert with a ConversionRate instead.',
};

/** Reports the ways around the compiler's check of kinds and currencies. */
export const noMoneyCast: Rule = defineRule(
  'Give an amount its type by a check, never by an assertion',
  MESSAGES,
  (context, types) => {
    function checkAssertion(node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void {
      const [from, to] = [types.of(node.expression), types.of(node)];
      const element = from.getNumberIndexType();
      const isEmptyList = is(node.expression, 'ArrayExpression') && node.expression.elements.length === 0;

      if (types.isBlank(from) || (element && types.isBlank(element) && !isEmptyList)) {
        if (types.holdsBranded(to)) context.report({ node, messageId: 'blank' });
      } else if (isNarrowed(from, to) || (element && isNarrowed(element, to.getNumberIndexType()))) {
        context.report({ node, messageId: 'narrow' });
      }
    }

    function isNarrowed(source: ts.Type, target: ts.Type | undefined): boolean {
      return target !== undefined && types.isBranded(target) && !types.fits(source, target);
    }

    return {
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,

      TSTypeReference(node): void {
        const hasAny = node.typeArguments?.params.some((parameter) => is(parameter, 'TSAnyKeyword'));
        if (hasAny && types.isBranded(types.of(node))) context.report({ node, messageId: 'any' });
      },

      CallExpression(node): void {
        const member = memberOf(node.callee);
        if (member?.name !== 'as' || !types.isBranded(types.of(member.receiver))) return;
        const sides = types.isMoney(member.receiver) ? ['currency'] : ['source', 'target'];
        for (const [index, argument] of node.arguments.entries()) {
          const from = types.literals(types.of(member.receiver), sides[index] ?? '', 'code');
          const to = types.literals(types.of(argument), 'code');
          if (!from || !to || from.some((code) => to.includes(code))) continue;
          context.report({
            node: argument,
            messageId: 'mustFail',
            data: { from: from.join(' or '), to: to.join(' or ') },
          });
        }
      },
    };
  },
);
