import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import {
  ANY_INDEX,
  destinationsOf,
  functionReturning,
  isInList,
  methodCalledOn,
  readsOf,
  walk,
  type Holder,
} from './destinations.js';
import { calleeName, is, keyName, memberOf } from './rule.js';
import type { Types } from './types.js';

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Who gets some text: people, another system in a request, or only programmers and the program itself. */
export type Audience = 'people' | 'request' | 'internal';

/** An expression that holds text. A bare number, unlike prose, is taken for data until it is shown or sent. */
export interface Text extends Holder {
  readonly isProse: boolean;
}

const wordList = (words: string): RegExp => new RegExp(`\\b(?:${words.replaceAll(' ', '|')})s?\\b`);

/** Words that mark a variable, field or function as internal. */
const INTERNAL_NAMES = wordList(
  'error err exception failure problem issue violation warning reason log debug trace audit inspect key hash fingerprint etag cache sql serialize decimal',
);
/** Words that also do so in the name of a called function or of its object. */
const INTERNAL_CALLS = wordList(
  'assert invariant fail panic raise reject console logger logging warn info verbose fatal stderr pino winston sentry span breadcrumb ' +
    'expect equal redis query db database prisma knex pool repo repository storage insert upsert save persist execute exec prepare statement stmt',
);
const REQUEST_CALLS = wordList(
  'pay payment payout charge refund capture transfer checkout paypal stripe adyen mollie braintree gateway psp fetch axios http api post send request res response reply',
);
const DISPLAY_NAMES = wordList(
  'alert toast notify render show display print format label title text html subject',
);
const PAYABLE_KEYS = /^(?:value|amount|total|\w*(?:Total|Due|_total|_due))$/;
const TEXT_METHODS = /^(?:join|concat|trim\w*|pad\w+|replace\w*|to\w*Case|toString|slice|substring)$/;

/**
 * Decides who gets the text, judged by where it goes in this file. Text that has an internal use anywhere counts as
 * internal.
 */
export function audienceOf(
  starts: readonly Text[],
  source: Readonly<TSESLint.SourceCode>,
  types: Types,
): Audience {
  const audiences = new Set<Audience>();
  walk(starts, (text) => {
    const next = isInternal(text, types) ? 'internal' : follow(text, source, types);
    if (typeof next !== 'string') return next;
    audiences.add(next);
    return [];
  });
  return (['internal', 'request', 'people'] as const).find((each) => audiences.has(each)) ?? 'internal';
}

/** Returns the expressions that the text becomes part of, or its audience where it goes no further. */
function follow(text: Text, source: Readonly<TSESLint.SourceCode>, types: Types): readonly Text[] | Audience {
  const { node, path, isProse } = text;
  const { parent } = node;
  const prose = (holder: Node): Text[] => [{ node: holder, path: [], isProse: true }];
  const movedTo = (holders: Holder[] | undefined, asProse = isProse): Text[] | 'people' =>
    holders?.map((holder) => ({ ...holder, isProse: asProse })) ?? (asProse ? 'people' : []);

  if (
    is(node, 'ObjectExpression') &&
    path[0] === 'value' &&
    node.properties.some(
      (each) => is(each, 'Property') && keyName(each.key, each.computed) === 'currency_code',
    )
  )
    return 'request';
  if (is(parent, 'JSXExpressionContainer')) return 'people';
  if (is(parent, 'AssignmentExpression') && parent.right === node) {
    if (/^(?:textContent|inner(?:Text|HTML))$/.test(memberOf(parent.left)?.name ?? '')) return 'people';
    if (parent.operator === '+=') return movedTo(readsOf(parent.left, [], source), true);
  }
  const holders = destinationsOf(text, source);
  if (holders) return movedTo(holders);

  if (is(parent, 'TemplateLiteral'))
    return prose(is(parent.parent, 'TaggedTemplateExpression') ? parent.parent : parent);
  if (is(parent, 'BinaryExpression')) return parent.operator === '+' ? prose(parent) : [];
  const method = methodCalledOn(node);
  if (method)
    return TEXT_METHODS.test(method.name)
      ? [{ node: method.call, path: [], isProse: isProse || method.name === 'join' }]
      : [];
  if (
    is(parent, 'MemberExpression') ||
    is(parent, 'ExpressionStatement') ||
    is(parent, 'UnaryExpression') ||
    is(parent, 'IfStatement')
  )
    return [];
  if (!is(parent, 'CallExpression') && !is(parent, 'NewExpression')) return movedTo(undefined);

  const member = memberOf(parent.callee);
  const callee = calleeName(parent as TSESTree.CallExpression) ?? '';
  const key = path.filter((each) => !isInList([each])).at(-1);
  const isPayable = key === undefined || PAYABLE_KEYS.test(key);
  if (callee === 'URLSearchParams' && isPayable) return 'request';
  if (/^(?:String|JSON\.stringify|URLSearchParams|encodeURIComponent|Object\.freeze)$/.test(callee))
    return [{ ...text, node: parent }];
  if (member?.name === 'push') return movedTo(readsOf(member.receiver, [ANY_INDEX, ...path], source));
  if (member && TEXT_METHODS.test(member.name) && path.length === 0) return prose(parent);
  if (isReadBack(parent, node, types)) return [];

  const words = wordsOf(parent.callee);
  if (isPayable && REQUEST_CALLS.test(words)) return 'request';
  return isProse || (path.length === 0 && DISPLAY_NAMES.test(words)) ? 'people' : [];
}

/** Whether the call makes a number or an amount of the text again. */
function isReadBack(call: Call, argument: Node, types: Types): boolean {
  return (
    /\b(?:number|decimal|big|parse)\b/.test(wordsOf(call.callee)) ||
    types.isMoney(call) ||
    types.isNumericSlot(argument)
  );
}

/** Whether the expression is used as an error, a log entry, an expectation, a key or stored data. */
function isInternal({ node }: Text, types: Types): boolean {
  const { parent } = node;
  const isInternalCall = (callee: Node): boolean =>
    [INTERNAL_NAMES, INTERNAL_CALLS, /^(?:it|test|describe)\b/].some((words) => words.test(wordsOf(callee)));

  if (is(node, 'TaggedTemplateExpression') && isInternalCall(node.tag)) return true;
  if (is(parent, 'ThrowStatement')) return true;
  if (is(parent, 'Property') && parent.value !== node) return true;
  if (is(parent, 'JSXExpressionContainer') && is(parent.parent, 'JSXAttribute')) {
    const { name } = parent.parent.name;
    // A form field that edits a precise price must keep every digit.
    return typeof name === 'string' && /^(?:key$|defaultValue$|data-)/.test(name);
  }
  const user = functionReturning(node) ?? node;
  const name = nameGivenTo(user);
  if (name && (INTERNAL_NAMES.test(wordsOf(name)) || /\bto (?:string|json|row)$/.test(wordsOf(name))))
    return true;

  const call = user.parent;
  if (!is(call, 'CallExpression') && !is(call, 'NewExpression')) return false;
  if (isInternalCall(call.callee)) return true;
  const member = memberOf(call.callee);
  if (member && call.arguments[0] === node && /^(?:get|set|has|add|delete)$/.test(member.name))
    return types.has(types.of(member.receiver), 'has');
  const made = is(call.callee, 'Super')
    ? types.of(call.callee).getConstructSignatures()[0]?.getReturnType()
    : types.of(call);
  return types.has(made, 'stack');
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

/** Returns the words of a name or a chain of names, in lower case: 'audit log write' for `auditLog().write`. */
function wordsOf(node: Node): string {
  if (is(node, 'Identifier') || is(node, 'PrivateIdentifier'))
    return node.name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace(/[_$]/g, ' ')
      .toLowerCase();
  if (is(node, 'MemberExpression')) return `${wordsOf(node.object)} ${wordsOf(node.property)}`;
  if (is(node, 'CallExpression')) return wordsOf(node.callee);
  return is(node, 'TSNonNullExpression') || is(node, 'ChainExpression') ? wordsOf(node.expression) : '';
}
