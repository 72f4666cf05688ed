import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { ANY_INDEX, destinationsOf, methodCalledOn, readsOf, walk, type Holder } from './destinations.js';
import { calleeName, is, memberOf } from '../syntax/nodes.js';
import type { Types } from '../types/types.js';

type Node = TSESTree.Node;
type Source = Readonly<TSESLint.SourceCode>;

/** An expression that holds text. A bare number, unlike prose, is taken for data until it is shown or sent. */
export interface Text extends Holder {
  readonly isProse: boolean;
}

/** Where some text goes in one file. */
export interface Journey {
  /** Every expression that holds it. */
  readonly steps: readonly Text[];
  /** Those after which it is out of sight, because it is passed to a function or leaves the file. */
  readonly ends: readonly Text[];
}

const TEXT_METHODS = /^(?:join|concat|trim\w*|pad\w+|replace\w*|to\w*Case|toString|slice|substring)$/;
const KEEPS_TEXT = /^(?:String|JSON\.stringify|URLSearchParams|encodeURIComponent|Object\.freeze)$/;
const USES_UP = /^(?:Member|Unary)Expression$|^(?:Expression|If)Statement$/;

/** The attributes that nobody reads. A form field that edits a precise price must keep every digit. */
const DATA_ATTRIBUTES = /^(?:key$|defaultValue$|data-)/;

/** Follows text through the variables, fields, lists and longer texts of one file. */
export function journeyOf(starts: readonly Text[], source: Source, types: Types): Journey {
  const [steps, ends]: [Text[], Text[]] = [[], []];
  walk(starts, (text) => {
    steps.push(text);
    const next = follow(text, source, types);
    if (!next) ends.push(text);
    return next ?? [];
  });
  return { steps, ends };
}

/** Whether the expression is put onto a web page. */
export function isOnPage({ node }: Text, types: Types): boolean {
  const { parent } = node;
  if (isSvelteText(parent)) return true;
  if (is(parent, 'JSXExpressionContainer'))
    return !is(parent.parent, 'JSXAttribute') || (isHtmlAttribute(parent.parent) && !isData(parent));
  const target =
    is(parent, 'AssignmentExpression') && parent.right === node ? memberOf(parent.left) : undefined;
  return (
    !!target &&
    /^(?:textContent|inner(?:Text|HTML))$/.test(target.name) &&
    types.has(types.of(target.receiver), 'nodeType')
  );
}

/** Whether the attribute is one of an HTML element. A component decides for itself what to do with its own. */
export function isHtmlAttribute({ parent: { name } }: TSESTree.JSXAttribute): boolean {
  return is(name, 'JSXIdentifier') && /^[a-z]/.test(name.name);
}

/** Whether the node is `{…}` in the text of a Svelte component. */
export function isSvelteText(node: Node | undefined): boolean {
  return (
    String(node?.type) === 'SvelteMustacheTag' && !/Attribute|Directive/.test(String(node?.parent?.type))
  );
}

function isData({ parent }: TSESTree.JSXExpressionContainer): boolean {
  const name = is(parent, 'JSXAttribute') ? parent.name.name : undefined;
  return typeof name === 'string' && DATA_ATTRIBUTES.test(name);
}

/** Returns the expressions that the text becomes part of, or `undefined` where it goes out of sight. */
function follow(text: Text, source: Source, types: Types): readonly Text[] | undefined {
  const { node, path, isProse } = text;
  const { parent } = node;
  const prose = (holder: Node): Text[] => [{ node: holder, path: [], isProse: true }];
  const movedTo = (holders: Holder[] | undefined, asProse = isProse): Text[] | undefined =>
    holders?.map((holder) => ({ ...holder, isProse: asProse }));

  if (is(parent, 'JSXExpressionContainer')) return isData(parent) ? [] : undefined;
  if (is(parent, 'AssignmentExpression') && parent.right === node && parent.operator === '+=')
    return movedTo(readsOf(parent.left, [], source), true);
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
  if (USES_UP.test(String(parent?.type))) return [];
  if (!is(parent, 'CallExpression') && !is(parent, 'NewExpression')) return undefined;

  if (KEEPS_TEXT.test(calleeName(parent) ?? '')) return [{ ...text, node: parent }];
  const member = memberOf(parent.callee);
  if (member && types.isInstalled(parent.callee)) {
    if (member.name === 'push') return movedTo(readsOf(member.receiver, [ANY_INDEX, ...path], source));
    if (TEXT_METHODS.test(member.name) && path.length === 0) return prose(parent);
  }
  const isReadBack = types.isMoney(parent) || types.isNumericSlot(node);
  return isReadBack ? [] : undefined;
}
