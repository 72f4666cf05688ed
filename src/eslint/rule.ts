import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Types } from './types/types.js';

/** What a rule is given for each file. */
export type Context<Message extends string> = Readonly<TSESLint.RuleContext<Message, readonly unknown[]>>;

/** A rule of this plugin. */
export type Rule = TSESLint.RuleModule<string, readonly unknown[]>;

/** What a rule can declare besides its messages. */
export interface RuleFeatures<Options> {
  /** Whether its reports can carry a `fix`, which `eslint --fix` applies. Suggestions need no declaration. */
  readonly fixable?: boolean;
  /** The JSON schema and the default of each option. A user passes the options as one object. */
  readonly options?: {
    readonly schema: Readonly<Record<keyof Options, JSONSchema.JSONSchema4>>;
    readonly defaults: Options;
  };
}

/** A call of a method by its name. */
export interface MethodCall {
  readonly receiver: TSESTree.Expression;
  readonly name: string;
}

/** Creates a rule that needs type information. `listen` receives the user's options, with the defaults filled in. */
export function defineRule<Message extends string, Options extends object = object>(
  description: string,
  messages: Record<Message, string>,
  listen: (context: Context<Message>, types: Types, options: Options) => TSESLint.RuleListener,
  { fixable = false, options }: RuleFeatures<Options> = {},
): Rule {
  return {
    meta: {
      type: 'problem',
      docs: { description },
      hasSuggestions: true,
      ...(fixable && { fixable: 'code' }),
      messages,
      schema: options ? [{ type: 'object', properties: options.schema, additionalProperties: false }] : [],
    },
    // ESLint has checked the user's options against the schema.
    create: (context) =>
      isUntypedComponent(context)
        ? {}
        : listen(context, new Types(context), { ...options?.defaults, ...(context.options[0] as Options) }),
  };
}

/** A project may lint its components without types, or write them in JavaScript. The rules then leave them alone. */
function isUntypedComponent({ filename, sourceCode }: Context<string>): boolean {
  return /\.(?:vue|svelte)$/.test(filename) && !sourceCode.parserServices?.program;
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
