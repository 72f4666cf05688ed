import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Types } from './types.js';

/** What a rule is given for each file. */
export type Context<Message extends string> = Readonly<TSESLint.RuleContext<Message, []>>;

/** A rule with no options. */
export type Rule = TSESLint.RuleModule<string>;

/** A call of a method by its name. */
export interface MethodCall {
  readonly receiver: TSESTree.Expression;
  readonly name: string;
}

/** A rule that needs type information. */
export function defineRule<Message extends string>(
  description: string,
  messages: Record<Message, string>,
  listen: (context: Context<Message>, types: Types) => TSESLint.RuleListener,
): Rule {
  return {
    meta: { type: 'problem', docs: { description }, hasSuggestions: true, messages, schema: [] },
    create: (context) => listen(context, new Types(context)),
  };
}

/** Whether a node is of this type. It takes text, so that the plugin needs no package at run time. */
export function is<Type extends `${TSESTree.AST_NODE_TYPES}`>(
  node: TSESTree.Node | null | undefined,
  type: Type,
): node is Extract<TSESTree.Node, { type: Type }> {
  return String(node?.type) === type;
}

/** The expression inside `await`, `!`, `as`, `satisfies` and `?.`. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  if (is(node, 'AwaitExpression')) return unwrap(node.argument);
  const isWrapper =
    is(node, 'ChainExpression') ||
    is(node, 'TSNonNullExpression') ||
    is(node, 'TSAsExpression') ||
    is(node, 'TSSatisfiesExpression');
  return isWrapper ? unwrap(node.expression) : node;
}

/** The object and name of `a.b` or `a['b']`. */
export function memberOf(node: TSESTree.Node): MethodCall | undefined {
  const member = unwrap(node);
  if (!is(member, 'MemberExpression')) return undefined;
  const { object: receiver, property, computed } = member;
  if (is(property, 'Literal')) return { receiver, name: String(property.value) };
  return is(property, 'Identifier') && !computed ? { receiver, name: property.name } : undefined;
}

/** The name of a called function: 'Number', or 'Math.round'. */
export function calleeName({ callee }: TSESTree.CallExpression): string | undefined {
  if (is(callee, 'Identifier')) return callee.name;
  const member = memberOf(callee);
  return member && is(member.receiver, 'Identifier') ? `${member.receiver.name}.${member.name}` : undefined;
}

/** An expression's text, fit to have a method called on it. */
export function asReceiver(node: TSESTree.Node, source: Readonly<TSESLint.SourceCode>): string {
  const needsNoBrackets =
    is(node, 'Identifier') ||
    is(node, 'MemberExpression') ||
    is(node, 'CallExpression') ||
    is(node, 'TSNonNullExpression');
  return needsNoBrackets ? source.getText(node) : `(${source.getText(node)})`;
}
