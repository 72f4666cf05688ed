import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calleeName, is, isFunction, keyName, memberOf } from '../syntax/nodes.js';
import { variableOf } from '../syntax/variables.js';
import { functionReturning } from '../syntax/surroundings.js';

type Node = TSESTree.Node;
type Source = Readonly<TSESLint.SourceCode>;

/** An expression that holds a value. `path` has the keys that lead to the value, and is empty if it is the value. */
export interface Holder {
  readonly node: Node;
  readonly path: readonly string[];
}

/** The key of an element whose position in its list is not known. */
export const ANY_INDEX = '*';

const MAX_DEPTH = 6;
const WRAPPERS = /^(?:Chain|Await|TSNonNull|TSAs|TSSatisfies)Expression$/;
const RETURNS_CALLBACK_RESULT = /^(?:reduce|then|useMemo)$/;
const VISITS_ELEMENTS = /^(?:map|flatMap|forEach|filter|find|some|every|sort|toSorted|reduce)$/;
const KEEPS_ELEMENTS = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed)$/;

/** Visits each holder once, beginning with `starts`. `visit` returns the holders to go on to. */
export function walk<Step extends Holder>(
  starts: readonly Step[],
  visit: (step: Step) => readonly Step[],
): void {
  const seen = new Map<Node, Set<string>>();
  const queue = [...starts];
  for (const step of queue) {
    const paths = seen.get(step.node) ?? new Set();
    const path = step.path.join('.');
    if (paths.has(path) || step.path.length > MAX_DEPTH) continue;
    seen.set(step.node, paths.add(path));
    queue.push(...visit(step));
  }
}

/**
 * Finds where a value goes next without being changed: into a variable, a field, a list or a list's callback, or out of
 * a local function. It is `undefined` where the value is used in some other way, or leaves the file.
 */
export function destinationsOf({ node, path }: Holder, source: Source): Holder[] | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  const same = [{ node: parent, path }];

  if (WRAPPERS.test(parent.type)) return same;
  if (is(parent, 'ConditionalExpression')) return parent.test === node ? [] : same;
  if (is(parent, 'LogicalExpression')) return parent.operator === '&&' && parent.left === node ? [] : same;
  if (is(parent, 'VariableDeclarator')) return readsOf(parent.id, path, source);
  if (
    is(parent, 'AssignmentExpression') &&
    parent.right === node &&
    /^(?:\?\?|\|\|)?=$/.test(parent.operator)
  )
    return readsOf(parent.left, path, source);
  if (is(parent, 'ArrayExpression'))
    return [{ node: parent, path: [String(parent.elements.findIndex((each) => each === node)), ...path] }];
  if (is(parent, 'Property') && parent.value === node)
    return [{ node: parent.parent, path: [keyName(parent.key, parent.computed) ?? ANY_INDEX, ...path] }];

  const returner = functionReturning(node);
  if (returner) return resultsOf(returner, path, source);
  if (path.length === 0) return undefined;

  if (is(parent, 'SpreadElement') && /^(?:Array|Object)Expression$/.test(parent.parent.type))
    return [{ node: parent.parent, path: isInList(path) ? [ANY_INDEX, ...path.slice(1)] : path }];
  if (is(parent, 'ForOfStatement') && is(parent.left, 'VariableDeclaration'))
    return readsOf(parent.left.declarations[0].id, path.slice(1), source);
  return is(parent, 'MemberExpression') && parent.object === node
    ? contentsOf(parent, path, source)
    : undefined;
}

/**
 * Returns the expressions that read what is written to a variable or a pattern, or `undefined` if none is in this file.
 */
export function readsOf(target: Node, path: readonly string[], source: Source): Holder[] | undefined {
  const [key, ...rest] = path;
  if (is(target, 'AssignmentPattern')) return readsOf(target.left, path, source);
  if (is(target, 'ObjectPattern')) {
    const property = target.properties.find(
      (each) => is(each, 'Property') && keyName(each.key, each.computed) === key,
    );
    return is(property, 'Property') ? readsOf(property.value, rest, source) : [];
  }
  if (is(target, 'ArrayPattern')) {
    return target.elements.flatMap((element, index) =>
      element && (key === ANY_INDEX || key === String(index)) ? (readsOf(element, rest, source) ?? []) : [],
    );
  }
  const member = memberOf(target);
  if (member) {
    const reads = readsOf(member.receiver, [member.name, ...path], source);
    return reads?.length ? reads : undefined;
  }
  if (!is(target, 'Identifier')) return undefined;

  const variable = variableOf(target, source);
  const references = variable?.defs.length ? variable.references : [];
  if (!references.some((reference) => reference.isRead())) return undefined;
  const overwrite = references
    .map(({ identifier }) => identifier.parent)
    .find(
      (write) =>
        is(write, 'AssignmentExpression') &&
        write.operator === '=' &&
        is(write.left, 'Identifier') &&
        write.left.name === target.name &&
        write.range[0] > target.range[0],
    );
  const isHoisted = is(target.parent, 'FunctionDeclaration');
  return references
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => ({ node: identifier, path }))
    .filter(
      ({ node: { range } }) =>
        (isHoisted || range[0] > target.range[0]) && range[0] < (overwrite?.range[1] ?? Infinity),
    );
}

/** Whether the path begins at an element of a list. */
export function isInList([key]: readonly string[]): boolean {
  return key !== undefined && /^(?:\*|\d+)$/.test(key);
}

/** Returns the call of a method on the expression, if that is how the expression is used. */
export function methodCalledOn(node: Node): { call: TSESTree.CallExpression; name: string } | undefined {
  const { parent } = node;
  const member = is(parent, 'MemberExpression') ? memberOf(parent) : undefined;
  const call = parent?.parent;
  return member?.receiver === node && is(call, 'CallExpression') && call.callee === parent
    ? { call, name: member.name }
    : undefined;
}

/** Returns the expressions that stand for a function: itself, or the uses of its name. */
export function usesOfFunction(declaration: Node, source: Source): Node[] {
  const variable = is(declaration.parent, 'VariableDeclarator') ? declaration.parent.id : undefined;
  const name = is(declaration, 'FunctionDeclaration') ? declaration.id : variable;
  return name ? (readsOf(name, [], source) ?? []).map(({ node }) => node) : [declaration];
}

function resultsOf(returner: Node, path: readonly string[], source: Source): Holder[] | undefined {
  const results = usesOfFunction(returner, source).flatMap((use): Holder[] => {
    const call = use.parent;
    if (!is(call, 'CallExpression')) return [];
    const name = memberOf(call.callee)?.name ?? calleeName(call);
    if (call.callee === use || RETURNS_CALLBACK_RESULT.test(name ?? '')) return [{ node: call, path }];
    return name === 'map' ? [{ node: call, path: [ANY_INDEX, ...path] }] : [];
  });
  return results.length > 0 ? results : undefined;
}

/** Finds where a value goes when a member of the object or list that holds it is read. */
function contentsOf(
  access: TSESTree.MemberExpression,
  path: readonly string[],
  source: Source,
): Holder[] | undefined {
  const [key, ...rest] = path;
  const method = methodCalledOn(access.object);
  if (!method) {
    const name = memberOf(access)?.name;
    const isMatch = name === key || (key === ANY_INDEX && (name === undefined || isInList([name])));
    return isMatch ? [{ node: access, path: rest }] : [];
  }
  const { call, name } = method;
  if (!isInList(path)) return [];
  if (name === 'at') return [{ node: call, path: rest }];
  if (!VISITS_ELEMENTS.test(name) && !KEEPS_ELEMENTS.test(name)) return undefined;

  const [callback] = call.arguments;
  const parameters =
    callback && isFunction(callback)
      ? callback.params.slice(name === 'reduce' ? 1 : 0, /reduce|sort/i.test(name) ? 2 : 1)
      : [];
  return [
    ...parameters.flatMap((parameter) => readsOf(parameter, rest, source) ?? []),
    ...(KEEPS_ELEMENTS.test(name) ? [{ node: call, path: [ANY_INDEX, ...rest] }] : []),
  ];
}
