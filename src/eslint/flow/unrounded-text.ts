import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { canBe } from '../types/amount-types.js';
import { ANY_INDEX, readsOf } from './destinations.js';
import { calleeName, is, keyName, memberOf } from '../syntax/nodes.js';
import { isHtmlAttribute, isSvelteText, type Text } from './text-flow.js';
import type { Types } from '../types/types.js';

type Node = TSESTree.Node;

/** The expressions that cannot be an amount, about which the compiler need not be asked. */
const NEVER_MONEY = /Literal$|^(?:Binary|Unary|Object|ArrowFunction|Function)Expression$|^JSX/;

/**
 * Listens for every place where precise or exact money becomes text. `check` is given that place, the expressions that
 * hold the text, and the amount if there is just one.
 */
export function onUnroundedText(
  sourceCode: Readonly<TSESLint.SourceCode>,
  types: Types,
  check: (node: Node, texts: readonly Text[], money?: Node) => void,
): TSESLint.RuleListener {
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
      if (!is(parent, 'JSXAttribute') || isHtmlAttribute(parent)) checkEmbedded(expression);
    },
    SvelteMustacheTag(tag: Node & { expression: Node }): void {
      if (isSvelteText(tag)) checkEmbedded(tag.expression);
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
      } else if (member?.name === 'toString') {
        if (isUnroundedAmount(member.receiver)) check(node, prose(node), member.receiver);
      } else if (member?.name === 'join') {
        if (isUnroundedList(member.receiver)) check(node, prose(node));
      } else if (member?.name === 'map' && is(argument, 'Identifier') && argument.name === 'String') {
        if (isUnroundedList(member.receiver)) check(node, prose(node, [ANY_INDEX]));
      }
    },
  };
}
