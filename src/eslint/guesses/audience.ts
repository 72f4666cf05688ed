import type { TSESTree } from '@typescript-eslint/utils';
import { isInList } from '../flow/destinations.js';
import { calleeName, is, keyName, memberOf } from '../syntax/nodes.js';
import { functionReturning } from '../syntax/surroundings.js';
import type { Journey, Text } from '../flow/text-flow.js';
import type { Types } from '../types/types.js';
import * as words from './words.js';

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Guesses from names whether some text reaches people or a request. Text with an internal use anywhere reaches neither. */
export function guessAudience({ steps, ends }: Journey, types: Types): 'people' | 'request' | undefined {
  if (steps.some(({ node }) => isInternal(node, types) || isNamedInternal(node))) return undefined;
  const open = ends.filter(({ node }) => !words.NUMBER_READERS.test(calleeWords(node)));
  const isSent = (text: Text): boolean => isPayable(text) && words.REQUEST_CALLS.test(calleeWords(text.node));
  if (steps.some(isInRequest) || open.some(isSent)) return 'request';
  const isRead = ({ node, path, isProse }: Text): boolean =>
    isProse ||
    is(node.parent, 'JSXExpressionContainer') ||
    (path.length === 0 && words.DISPLAY_CALLS.test(calleeWords(node)));
  return open.some(isRead) ? 'people' : undefined;
}

function callTaking({ parent }: Node): Call | undefined {
  return is(parent, 'CallExpression') || is(parent, 'NewExpression') ? parent : undefined;
}

function calleeWords(argument: Node): string {
  const call = callTaking(argument);
  return call ? words.wordsAlong(call.callee) : '';
}

function isPayable({ path }: Text): boolean {
  const key = path.filter((each) => !isInList([each])).at(-1);
  return key === undefined || words.PAYABLE_KEYS.test(key);
}

/** Whether the text is in a URL's query, or is the value of an amount as PayPal takes it. */
function isInRequest(text: Text): boolean {
  const { node, path } = text;
  const call = callTaking(node);
  if (call && calleeName(call) === 'URLSearchParams' && isPayable(text)) return true;
  return (
    is(node, 'ObjectExpression') &&
    path[0] === 'value' &&
    node.properties.some(
      (each) => is(each, 'Property') && keyName(each.key, each.computed) === 'currency_code',
    )
  );
}

/** Whether the expression is used as an error or as a key. */
function isInternal(node: Node, types: Types): boolean {
  const { parent } = node;
  if (is(parent, 'ThrowStatement') || (is(parent, 'Property') && parent.value !== node)) return true;
  const call = callTaking(functionReturning(node) ?? node);
  if (!call) return false;
  const member = memberOf(call.callee);
  if (member && call.arguments[0] === node && /^(?:get|set|has|add|delete)$/.test(member.name))
    return types.has(types.of(member.receiver), 'has');
  const made = is(call.callee, 'Super')
    ? types.of(call.callee).getConstructSignatures()[0]?.getReturnType()
    : types.of(call);
  return types.has(made, 'stack');
}

/** Whether a name says that the expression is an error, a log entry, an expectation, a key or stored data. */
function isNamedInternal(node: Node): boolean {
  const isInternalCall = (callee: string): boolean =>
    [words.INTERNAL_NAMES, words.INTERNAL_CALLS, words.TEST_CALLS].some((list) => list.test(callee));
  if (is(node, 'TaggedTemplateExpression') && isInternalCall(words.wordsAlong(node.tag))) return true;
  const user = functionReturning(node) ?? node;
  const target = nameGivenTo(user);
  const name = target ? words.wordsAlong(target) : '';
  return words.INTERNAL_NAMES.test(name) || words.SERIALISERS.test(name) || isInternalCall(calleeWords(user));
}

/** Returns the name of the variable, field or function that the node is the value of. */
function nameGivenTo(node: Node): Node | null | undefined {
  const { parent } = node;
  if (is(node, 'FunctionDeclaration')) return node.id;
  if (is(parent, 'VariableDeclarator')) return parent.id;
  if (is(parent, 'AssignmentExpression')) return parent.left;
  return is(parent, 'Property') || is(parent, 'PropertyDefinition') || is(parent, 'MethodDefinition')
    ? parent.key
    : undefined;
}
