import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** A call of a method by its name. */
export interface MethodCall {
  readonly receiver: TSESTree.Expression;
  readonly name: string;
}

/** Whether a node is of this type. It takes text, so that the plugin needs no package at run time. */
export function is<Type extends `${TSESTree.AST_NODE_TYPES}`>(
  node: TSESTree.Node | null | undefined,
  type: Type,
): node is Extract<TSESTree.Node, { type: Type }> {
  return String(node?.type) === type;
}

/** Returns the expression inside `await`, `!`, `as`, `satisfies` and `?.`. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  if (is(node, 'AwaitExpression')) return unwrap(node.argument);
  const isWrapper =
    is(node, 'ChainExpression') ||
    is(node, 'TSNonNullExpression') ||
    is(node, 'TSAsExpression') ||
    is(node, 'TSSatisfiesExpression');
  return isWrapper ? unwrap(node.expression) : node;
}

/**
 * Returns the object and name of `a.b` or `a['b']`. A property of a destructuring pattern, as in `const { b } = a`,
 * reads a member too. Its receiver is the pattern, which has the type of `a`.
 */
export function memberOf(node: TSESTree.Node): MethodCall | undefined {
  const member = unwrap(node);
  if (is(member, 'MemberExpression')) return named(member.object, keyName(member.property, member.computed));
  return is(member, 'Property') && is(member.parent, 'ObjectPattern')
    ? named(member.parent, keyName(member.key, member.computed))
    : undefined;
}

function named(receiver: TSESTree.Expression, name: string | undefined): MethodCall | undefined {
  return name === undefined ? undefined : { receiver, name };
}

/** Returns the name that a property's key spells out, or `undefined` if it is known only at run time. */
export function keyName(key: TSESTree.Node, computed: boolean): string | undefined {
  if (is(key, 'Literal')) return String(key.value);
  return is(key, 'Identifier') && !computed ? key.name : undefined;
}

/** Whether the node is a function declaration, a function expression or an arrow function. */
export function isFunction(
  node: TSESTree.Node | undefined,
): node is TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression {
  return (
    is(node, 'ArrowFunctionExpression') || is(node, 'FunctionDeclaration') || is(node, 'FunctionExpression')
  );
}

/** Returns the name of a called function: 'Number', or 'Math.round'. */
export function calleeName({ callee }: TSESTree.CallExpression | TSESTree.NewExpression): string | undefined {
  if (is(callee, 'Identifier')) return callee.name;
  const member = memberOf(callee);
  return member && is(member.receiver, 'Identifier') ? `${member.receiver.name}.${member.name}` : undefined;
}

/** Returns an expression's source text, in parentheses if it needs them before a method call. */
export function asReceiver(node: TSESTree.Node, source: Readonly<TSESLint.SourceCode>): string {
  const needsNoBrackets =
    is(node, 'Identifier') ||
    is(node, 'MemberExpression') ||
    is(node, 'CallExpression') ||
    is(node, 'TSNonNullExpression');
  return needsNoBrackets ? source.getText(node) : `(${source.getText(node)})`;
}
