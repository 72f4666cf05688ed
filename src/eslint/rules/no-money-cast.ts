import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { meaningOf, typeAt } from '../types/amount-types.js';
import { defineRule, type Rule } from './define-rule.js';
import { is, memberOf } from '../syntax/nodes.js';
import { SEARCH_DEPTH } from '../types/types.js';
import { isAmount } from '../types/values.js';

const MESSAGES = {
  blank:
    'This assertion claims that unchecked data is money. Read the data with a schema instead, such as roundedMoneySchema(EUR).parse(value).',
  narrow:
    "A type assertion does not check the currency. Use money.as(currency) or money.is(currency) for an amount, and a role set's get() or adopt() for a role. For a sign, use nonNegative().",
  meaning:
    'This assertion adds, changes or removes a meaning. Give one by calling it, as in Net(amount), and take it off with unwrap().',
  any: 'With `any` as its currency, this type can be mixed with every other currency. Use a type parameter, or a type such as AnyRoundedMoney.',
  mustFail:
    'as() checks a currency and never converts it, so taking {{from}} as {{to}} always throws. Convert with a ConversionRate instead.',
};

const NON_NEGATIVE = '__call nonNegative() first';

/** Reports the ways around the compiler's check of kinds, currencies and meanings. */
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
        context.report({ node, messageId: changesMeaning(from, to) ? 'meaning' : 'narrow' });
      } else if (changesMeaning(from, to)) {
        context.report({ node, messageId: 'meaning' });
      }
    }

    function isNarrowed(source: ts.Type, target: ts.Type | undefined): boolean {
      return (
        target !== undefined &&
        types.isBranded(target) &&
        !types.fits(source, target) &&
        !addsOwnBrand(source, target)
      );
    }

    /** Whether the target is what the source already is, and a brand of the user's. */
    function addsOwnBrand(source: ts.Type, target: ts.Type): boolean {
      if (!target.isIntersection()) return false;
      const isMintmarks = (part: ts.Type): boolean => types.isBranded(part) || types.has(part, NON_NEGATIVE);
      return (
        isAmount(source, types) && target.types.filter(isMintmarks).every((part) => types.fits(source, part))
      );
    }

    /** Whether an amount, a currency or a set, alone or inside data, has another meaning in the target. */
    function changesMeaning(source: ts.Type | undefined, target: ts.Type | undefined, depth = 0): boolean {
      if (!source || !target || depth > SEARCH_DEPTH || types.fits(source, target)) return false;
      if (meaningOf(source, types) !== meaningOf(target, types)) return true;
      if (types.isBranded(target) || target.getCallSignatures().length > 0) return false;
      const element = target.getNumberIndexType();
      if (element) return changesMeaning(source.getNumberIndexType(), element, depth + 1);
      return (
        types.holdsBranded(target) &&
        target
          .getNonNullableType()
          .getProperties()
          .some(({ name }) =>
            changesMeaning(typeAt(source, [name], types), typeAt(target, [name], types), depth + 1),
          )
      );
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
