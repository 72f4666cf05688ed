import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is, isFunction, memberOf, unwrap } from './nodes.js';
import { variableOf } from './variables.js';

type Source = Readonly<TSESLint.SourceCode>;

/** Returns the nearest node around this one that passes the test. */
export function closest(
  node: TSESTree.Node,
  test: (outer: TSESTree.Node) => boolean,
): TSESTree.Node | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer ?? undefined;
}

/** Returns the expression together with any `await`, `!`, `as`, `satisfies` and `?.` around it. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  return node.parent && unwrap(node.parent) === unwrap(node) ? withWrappers(node.parent) : node;
}

/** Returns the function that returns this expression, if one does. */
export function functionReturning(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (is(parent, 'ArrowFunctionExpression') && parent.body === node) return parent;
  return is(parent, 'ReturnStatement') ? closest(node, isFunction) : undefined;
}

/** Returns the method call that takes this node as an argument, such as the `forEach` around a callback. */
export function methodTaking(
  node: TSESTree.Node | undefined,
): { call: TSESTree.CallExpression; receiver: TSESTree.Node; name: string } | undefined {
  const call = node?.parent;
  if (!is(call, 'CallExpression') || call.callee === node) return undefined;
  const member = memberOf(call.callee);
  return member && { call, ...member };
}

/** Returns the variable that an expression refers to, if it is a plain name. */
export function variableNamed(node: TSESTree.Node, source: Source): TSESLint.Scope.Variable | undefined {
  return is(node, 'Identifier') ? variableOf(node, source) : undefined;
}

/** Finds where the variable that this expression initialises is read, or `undefined` if it initialises none. */
export function readsOfResult(node: TSESTree.Node, source: Source): TSESTree.Node[] | undefined {
  const { parent } = node;
  if (!is(parent, 'VariableDeclarator') || parent.init !== node) return undefined;
  return variableNamed(parent.id, source)
    ?.references.filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier);
}

/** Whether the node is a function without parameters that is passed to another, as a test does to see whether it throws. */
export function isThunkArgument(node: TSESTree.Node | undefined): boolean {
  return (
    isFunction(node) &&
    node.params.length === 0 &&
    is(node.parent, 'CallExpression') &&
    node.parent.callee !== node
  );
}
