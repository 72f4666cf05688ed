import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is } from './nodes.js';

type Variable = TSESLint.Scope.Variable;

/** Returns the variable that a name refers to. */
export function variableOf(
  use: TSESTree.Identifier,
  source: Readonly<TSESLint.SourceCode>,
): Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(use); scope; scope = scope.upper) {
    const variable = scope.set.get(use.name);
    if (variable) return variable;
  }
  return undefined;
}

/** Returns the variable's name in each assignment to it that can have run before it is used. */
export function writesBefore(use: TSESTree.Node, variable: Variable): TSESTree.Node[] {
  return variable.references.flatMap(({ identifier: target, writeExpr }) => {
    if (!writeExpr) return [];
    const { parent } = target;
    // In `a *= b` the value is the whole expression, not b.
    const value = is(parent, 'AssignmentExpression') && /^[-+*/%]/.test(parent.operator) ? parent : writeExpr;
    const canReach = value.range[1] <= use.range[0] || sharesLoop(value, use, variable.identifiers[0]);
    return canReach ? [target] : [];
  });
}

/**
 * Whether a loop lets a later assignment reach an earlier use. It cannot if each iteration declares the variable anew.
 */
function sharesLoop(
  write: TSESTree.Node,
  use: TSESTree.Node,
  declaration: TSESTree.Node | undefined,
): boolean {
  const within = (node: TSESTree.Node | undefined, { range }: TSESTree.Node): boolean =>
    !!node && node.range[0] >= range[0] && node.range[1] <= range[1];
  for (let outer = use.parent; outer; outer = outer.parent) {
    if (/^(?:For|While|DoWhile)/.test(outer.type) && within(write, outer) && !within(declaration, outer))
      return true;
  }
  return false;
}

/** Whether a scope lies outside every function. */
export function isTopLevel({ variableScope }: TSESLint.Scope.Scope): boolean {
  return is(variableScope.block, 'Program');
}
