import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { canBe } from '../amount-types.js';
import { audienceOf, type Text } from '../audience.js';
import { ANY_INDEX, readsOf } from '../destinations.js';
import { asReceiver, calleeName, defineRule, is, keyName, memberOf, type Rule } from '../rule.js';

type Node = TSESTree.Node;

const MESSAGES = {
  people:
    'This shows an amount that is not rounded, such as 19.98765400. Write formatMoney(money.round(), locale), or use formatPreciseMoney() if the extra decimals are meant to be seen.',
  request:
    'This sends an amount that is not rounded, and only whole minor units can be paid. Call round() on it first.',
  round: 'Round the amount with round().',
};

/** The expressions that cannot be an amount, about which the compiler need not be asked. */
const NEVER_MONEY = /Literal$|^(?:Binary|Unary|Object|ArrowFunction|Function)Expression$|^JSX/;

/** Reports precise or exact money that becomes text for people, or the amount of a request. */
export const noUnroundedText: Rule = defineRule(
  'Round an amount before it is shown or sent',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;

    /** Code that takes all three kinds has chosen not to care which it gets. */
    function isUnrounded(type: ts.Type | undefined): boolean {
      if (!type || !types.has(type, 'roundWithRemainder') || !types.has(type, '__money__')) return false;
      return !['rounded', 'precise', 'exact'].every((kind) => canBe(type, kind, types));
    }

    const isUnroundedAmount = (node: Node): boolean =>
      !NEVER_MONEY.test(node.type) && isUnrounded(types.of(node));
    const isUnroundedList = (node: Node): boolean =>
      isUnrounded(types.of(node).getNonNullableType().getNumberIndexType());
    const prose = (node: Node, path: string[] = []): Text[] => [{ node, path, isProse: true }];

    function check(node: Node, texts: readonly Text[], money?: Node): void {
      const audience = audienceOf(texts, sourceCode, types);
      if (audience === 'internal') return;
      const suggest: TSESLint.ReportSuggestionArray<'round'> =
        money && types.of(money).getProperty('round') && !sourceCode.getText(node).includes('?.')
          ? [
              {
                messageId: 'round',
                fix: (fixer) => fixer.replaceText(money, `${asReceiver(money, sourceCode)}.round()`),
              },
            ]
          : [];
      context.report({ node, messageId: audience, suggest });
    }

    /** Checks an expression that JavaScript turns into text. */
    function checkEmbedded(node: Node): void {
      if (NEVER_MONEY.test(node.type)) return;
      if (isUnroundedAmount(node)) check(node, prose(node), node);
      else if (isUnroundedList(node)) check(node, prose(node));
    }

    return {
      TemplateLiteral(node): void {
        for (const expression of node.expressions) checkEmbedded(expression);
      },
      BinaryExpression({ left, operator, right }): void {
        if (operator === '+') for (const side of [left, right]) checkEmbedded(side);
      },
      AssignmentExpression({ operator, right }): void {
        if (operator === '+=') checkEmbedded(right);
      },
      JSXExpressionContainer({ parent, expression }): void {
        // A component that is given an amount formats it itself.
        const element = is(parent, 'JSXAttribute') ? parent.parent.name : undefined;
        if (!element || (is(element, 'JSXIdentifier') && /^[a-z]/.test(element.name)))
          checkEmbedded(expression);
      },
      MemberExpression(node): void {
        if (memberOf(node)?.name === 'amount' && isUnroundedAmount(node.object))
          check(node, [{ node, path: [], isProse: false }], node.object);
      },
      ObjectPattern(pattern): void {
        const property = pattern.properties.find(
          (each) => is(each, 'Property') && keyName(each.key, each.computed) === 'amount',
        );
        if (!is(property, 'Property') || !isUnrounded(types.of(pattern))) return;
        const reads = readsOf(property.value, [], sourceCode) ?? [];
        check(
          property,
          reads.map((read) => ({ ...read, isProse: false })),
        );
      },
      CallExpression(node): void {
        const [argument] = node.arguments;
        const member = memberOf(node.callee);
        if (calleeName(node) === 'String') {
          if (argument && isUnroundedAmount(argument)) check(node, prose(node), argument);
        } else if (member?.name === 'toString' || member?.name === 'toLocaleString') {
          if (isUnroundedAmount(member.receiver)) check(node, prose(node), member.receiver);
        } else if (member?.name === 'join') {
          if (isUnroundedList(member.receiver)) check(node, prose(node));
        } else if (member?.name === 'map' && is(argument, 'Identifier') && argument.name === 'String') {
          if (isUnroundedList(member.receiver)) check(node, prose(node, [ANY_INDEX]));
        }
      },
    };
  },
);
