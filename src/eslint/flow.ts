import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Origins } from './origins.js';
import { is, unwrap, type RuleFeatures } from './rule.js';
import { isTopLevel, variableOf, writesBefore } from './variables.js';

/** Judges one expression. It calls `follow` for the parts that its value comes from. */
export type Step = (node: TSESTree.Node, follow: (part: TSESTree.Node) => boolean) => boolean;

/**
 * How far a value is traced. Every reach looks through `?:` and `??`.
 *
 * - 'function' follows variables, but takes a constant of the module as given to the functions that use it.
 * - 'file' follows every variable. With both, a destructured variable stands for the whole right-hand side.
 * - 'extended' also follows destructuring, fields, elements, callbacks and short local functions, as `Origins`
 *   describes. The recommended rules must not use it, because they may never report more than they have.
 */
export type Reach = 'function' | 'file' | 'extended';

/** The option by which the strict preset lets a recommended rule look further. */
export const EXTENDED_OPTION: NonNullable<RuleFeatures<{ extended: boolean }>['options']> = {
  schema: { extended: { type: 'boolean' } },
  defaults: { extended: false },
};

/** Whether a value can come from an expression that `step` accepts. */
export function comesFrom(
  start: TSESTree.Node,
  source: Readonly<TSESLint.SourceCode>,
  reach: Reach,
  step: Step,
): boolean {
  const seen = new Set<TSESTree.Node>();
  const origins = reach === 'extended' ? new Origins(source) : undefined;

  function follow(part: TSESTree.Node): boolean {
    const node = unwrap(part);
    if (seen.has(node)) return false;
    seen.add(node);
    if (is(node, 'ConditionalExpression')) return follow(node.consequent) || follow(node.alternate);
    if (is(node, 'LogicalExpression')) return follow(node.left) || follow(node.right);
    return step(node, follow) || (origins?.of(node) ?? writesOf(node)).some(follow);
  }

  function writesOf(use: TSESTree.Node): TSESTree.Node[] {
    const variable = is(use, 'Identifier') ? variableOf(use, source) : undefined;
    if (!variable) return [];
    if (reach === 'function' && isTopLevel(variable.scope) && !isTopLevel(source.getScope(use))) return [];
    return writesBefore(use, variable).map(({ value }) => value);
  }

  return follow(start);
}
