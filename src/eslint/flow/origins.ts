import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calleeName, is, isFunction, keyName, memberOf, unwrap } from '../syntax/nodes.js';
import { variableOf, writesBefore } from '../syntax/variables.js';

type Node = TSESTree.Node;

/** The array methods that take a callback, and which of its parameters receive an element. */
const ELEMENT_PARAMETERS: readonly (readonly [methods: RegExp, positions: readonly number[]])[] = [
  [/^(?:map|flatMap|forEach|filter|find(?:Last)?(?:Index)?|some|every)$/, [0]],
  [/^reduce(?:Right)?$/, [1]],
  [/^(?:sort|toSorted)$/, [0, 1]],
];
const KEEPS_ELEMENTS = /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/;
const PICKS_ELEMENT = /^(?:at|find|findLast|pop|shift)$/;

/**
 * Finds where a value comes from, within one file. It knows variables, destructuring, the fields of object literals,
 * the elements of arrays (by index, in callbacks and in `for...of`), and local functions of one expression.
 *
 * A destructured variable comes from its property in the pattern, which `memberOf` reads like `a.b`. An element of a
 * list that is not written out comes from the expression that makes the list, such as `total.split(3)`.
 */
export class Origins {
  readonly #source: Readonly<TSESLint.SourceCode>;
  readonly #known = new Map<Node, Node[]>();
  /** What each parameter was given, in the calls that have been followed. */
  readonly #arguments = new Map<Node, Node>();

  constructor(source: Readonly<TSESLint.SourceCode>) {
    this.#source = source;
  }

  /** Returns the expressions that a value can come from, one step back. */
  of(node: Node): Node[] {
    let origins = this.#known.get(node);
    if (!origins) {
      // A value that depends on itself finds this empty list, which ends the search.
      this.#known.set(node, []);
      origins = this.#find(node);
      this.#known.set(node, origins);
    }
    return origins;
  }

  /** Returns the expressions that a value can come from, as far back as it can be traced. */
  roots(node: Node): Node[] {
    const reached = new Set([unwrap(node)]);
    for (const each of reached) for (const origin of this.of(each)) reached.add(unwrap(origin));
    return [...reached].filter((each) => this.of(each).length === 0);
  }

  #find(node: Node): Node[] {
    if (is(node, 'Identifier')) return this.#ofVariable(node);
    if (is(node, 'ConditionalExpression')) return [node.consequent, node.alternate];
    if (is(node, 'LogicalExpression')) return [node.left, node.right];
    if (is(node, 'ObjectPattern') || is(node, 'ArrayPattern')) return this.#assignedTo(node);
    if (is(node, 'CallExpression')) return this.#ofCall(node);

    const member = memberOf(node);
    if (!member) return is(node, 'MemberExpression') ? this.#elements(node.object) : [];
    return /^\d+$/.test(member.name)
      ? this.#elements(member.receiver, Number(member.name))
      : this.#fields(member.receiver, member.name);
  }

  #ofVariable(use: TSESTree.Identifier): Node[] {
    const variable = variableOf(use, this.#source);
    if (!variable) return [];
    const declared = variable.defs.flatMap(({ type, name, node }): Node[] => {
      if (type.valueOf() === 'Parameter') return this.#assignedTo(name);
      return is(node, 'FunctionDeclaration') ? [node] : [];
    });
    return [...declared, ...writesBefore(use, variable).flatMap((target) => this.#assignedTo(target))];
  }

  /** Returns what a name or a pattern receives. */
  #assignedTo(target: Node): Node[] {
    const { parent } = target;
    if (is(parent, 'VariableDeclarator'))
      return parent.init ? [parent.init] : this.#assignedTo(parent.parent);
    if (is(parent, 'ForOfStatement')) return this.#elements(parent.right);
    if (is(parent, 'AssignmentExpression')) return [/^[-+*/%]/.test(parent.operator) ? parent : parent.right];
    if (is(parent, 'AssignmentPattern')) return [parent.right, ...this.#assignedTo(parent)];
    if (is(parent, 'Property')) return [parent];
    if (is(parent, 'ArrayPattern'))
      return this.#elements(
        parent,
        parent.elements.findIndex((element) => element === target),
      );
    if (!isFunction(parent)) return [];

    const argument = this.#arguments.get(target);
    if (argument) return [argument];
    const call = parent.parent;
    const method =
      is(call, 'CallExpression') && call.arguments[0] === parent ? memberOf(call.callee) : undefined;
    const positions = method && ELEMENT_PARAMETERS.find(([methods]) => methods.test(method.name))?.[1];
    return method && positions?.some((position) => parent.params[position] === target)
      ? this.#elements(method.receiver)
      : [];
  }

  #ofCall(call: TSESTree.CallExpression): Node[] {
    if (calleeName(call) === 'Object.freeze') return call.arguments;
    const method = memberOf(call.callee);
    if (method && PICKS_ELEMENT.test(method.name)) return this.#elements(method.receiver);
    return this.#results(call.callee, call.arguments);
  }

  /** Returns what a local function of one expression returns. */
  #results(callee: Node, given: readonly Node[] = []): Node[] {
    return this.roots(callee).flatMap((root): Node[] => {
      if (!isFunction(root)) return [];
      for (const [position, parameter] of root.params.entries()) {
        const argument = given[position];
        if (argument) this.#arguments.set(parameter, argument);
      }
      if (!is(root.body, 'BlockStatement')) return [root.body];
      const [first] = root.body.body;
      return is(first, 'ReturnStatement') && first.argument ? [first.argument] : [];
    });
  }

  #fields(owner: Node, name: string, seen = new Set<Node>()): Node[] {
    return this.roots(owner).flatMap((root): Node[] => {
      if (!is(root, 'ObjectExpression') || seen.has(root)) return [];
      seen.add(root);
      // The last property of a name wins, and a spread can hold any name.
      const last = [...root.properties]
        .reverse()
        .find((each) => is(each, 'SpreadElement') || keyName(each.key, each.computed) === name);
      if (!last) return [];
      return is(last, 'SpreadElement') ? this.#fields(last.argument, name, seen) : [last.value];
    });
  }

  /** Returns the element at an index, or every element if there is no index. */
  #elements(list: Node, index?: number, seen = new Set<Node>()): Node[] {
    return this.roots(list).flatMap((root): Node[] => {
      if (seen.has(root)) return [];
      seen.add(root);
      if (is(root, 'ArrayExpression')) {
        const hasSpread = root.elements.some((element) => is(element, 'SpreadElement'));
        const elements = index === undefined || hasSpread ? root.elements : [root.elements[index]];
        return elements.flatMap((element) =>
          is(element, 'SpreadElement') ? this.#elements(element.argument, undefined, seen) : (element ?? []),
        );
      }
      if (!is(root, 'CallExpression')) return [];
      const method = memberOf(root.callee);
      const [callback] = root.arguments;
      if (method?.name === 'map' && callback) return this.#results(callback);
      return method && KEEPS_ELEMENTS.test(method.name)
        ? this.#elements(method.receiver, undefined, seen)
        : [root];
    });
  }
}
