import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is, unwrap } from './rule.js';

type Scope = TSESLint.Scope.Scope;

/** Judges one expression. It calls `follow` for the parts that its value comes from. */
export type Step = (node: TSESTree.Node, follow: (part: TSESTree.Node) => boolean) => boolean;

/**
 * Whether a value comes from an expression that `step` accepts. It looks through variables, `?:` and `??`. With
 * `reach` 'function', a constant of the module counts as given to the functions that use it.
 */
export function comesFrom(
  start: TSESTree.Node,
  source: Readonly<TSESLint.SourceCode>,
  reach: 'function' | 'file',
  step: Step,
): boolean {
  const seen = new Set<TSESTree.Node>();

  function follow(part: TSESTree.Node): boolean {
    const node = unwrap(part);
    if (seen.has(node)) return false;
    seen.add(node);
    if (is(node, 'ConditionalExpression')) return follow(node.consequent) || follow(node.alternate);
    if (is(node, 'LogicalExpression')) return follow(node.left) || follow(node.right);
    return step(node, follow) || (is(node, 'Identifier') && writesOf(node).some(follow));
  }

  function writesOf(use: TSESTree.Identifier): TSESTree.Node[] {
    const scope = source.getScope(use);
    const variable = find(use.name, scope);
    if (!variable || (reach === 'function' && isTopLevel(variable.scope) && !isTopLevel(scope))) return [];

    const canReach = (write: TSESTree.Node): boolean =>
      write.range[1] <= use.range[0] || sharesLoop(write, use, variable.identifiers[0]);
    return variable.references.flatMap(({ identifier: { parent }, writeExpr }) => {
      // In `a *= b` the value is the whole expression, not b.
      const written =
        is(parent, 'AssignmentExpression') && /^[-+*/%]/.test(parent.operator) ? parent : writeExpr;
      return writeExpr && written && canReach(written) ? [written] : [];
    });
  }

  return follow(start);
}

function find(name: string, scope: Scope | null): TSESLint.Scope.Variable | undefined {
  return scope ? (scope.set.get(name) ?? find(name, scope.upper)) : undefined;
}

function isTopLevel({ variableScope }: Scope): boolean {
  return is(variableScope.block, 'Program');
}

/** Whether a loop carries a later write round to an earlier use. Not so for a variable that is new in each turn. */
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
