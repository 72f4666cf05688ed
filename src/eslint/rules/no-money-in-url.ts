import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule, type Rule } from './define-rule.js';
import { calleeName, is, memberOf, unwrap } from '../syntax/nodes.js';

const MESSAGES = {
  url: 'This writes a whole amount into a URL, where it becomes text such as "EUR 15.00". Send its `amount` or its `minorUnits`, and its currency apart.',
};

/** The end of text that a query's value follows. */
const BEFORE_VALUE = /[?&][\w.[\]%-]+=$/;

/** Returns the value that an expression turns into text, or else the expression. */
function writtenBy(expression: TSESTree.Node): TSESTree.Node {
  const node = unwrap(expression);
  if (is(node, 'TemplateLiteral') && node.quasis.map(({ value }) => value.raw).join() === ',')
    return writtenBy(node.expressions[0] ?? node);
  if (!is(node, 'CallExpression')) return node;
  const method = memberOf(node.callee);
  if (method?.name === 'toString') return method.receiver;
  return calleeName(node) === 'String' && node.arguments[0] ? node.arguments[0] : node;
}

/** Returns the literal text that an expression ends with. */
function endOf(node: TSESTree.Node): string {
  if (is(node, 'BinaryExpression')) return endOf(node.right);
  if (is(node, 'TemplateLiteral')) return node.quasis.at(-1)?.value.raw ?? '';
  return is(node, 'Literal') ? String(node.value) : '';
}

/** Returns the values in an object or a list of entries. */
function valuesIn(expression: TSESTree.Node): TSESTree.Node[] {
  const node = unwrap(expression);
  if (is(node, 'ArrayExpression')) return node.elements.flatMap((each) => (each ? valuesIn(each) : []));
  return is(node, 'ObjectExpression')
    ? node.properties.flatMap((each) => (is(each, 'Property') ? each.value : []))
    : [node];
}

/** Reports a whole amount in the query of a URL. */
export const noMoneyInUrl: Rule = defineRule(
  'Put the number of an amount into a URL, not the whole amount',
  MESSAGES,
  (context, types) => {
    function check(node: TSESTree.Node | undefined): void {
      if (node && types.isMoney(writtenBy(node))) context.report({ node, messageId: 'url' });
    }
    return {
      TemplateLiteral({ quasis, expressions }): void {
        expressions.filter((_, index) => BEFORE_VALUE.test(quasis[index]?.value.raw ?? '')).forEach(check);
      },
      BinaryExpression({ operator, left, right }): void {
        if (operator === '+' && BEFORE_VALUE.test(endOf(left))) check(right);
      },
      NewExpression(node): void {
        if (calleeName(node) === 'URLSearchParams') node.arguments.flatMap(valuesIn).forEach(check);
      },
      CallExpression(node): void {
        const method = memberOf(node.callee);
        const isSetter = method?.name === 'set' || method?.name === 'append';
        if (isSetter && types.of(method.receiver).getSymbol()?.name === 'URLSearchParams')
          check(node.arguments[1]);
        else if (calleeName(node) === 'encodeURIComponent') check(node.arguments[0]);
      },
    };
  },
);
