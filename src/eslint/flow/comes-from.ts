import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Origins } from './origins.js';
import { is, unwrap } from '../syntax/nodes.js';

/** Judges one expression. It calls `follow` for the parts that its value comes from. */
type Step = (node: TSESTree.Node, follow: (part: TSESTree.Node) => boolean) => boolean;

/** Whether a value can come from an expression that `step` accepts. It is traced as far back as `Origins` can see. */
export function comesFrom(start: TSESTree.Node, source: Readonly<TSESLint.SourceCode>, step: Step): boolean {
  const seen = new Set<TSESTree.Node>();
  const origins = new Origins(source);

  function follow(part: TSESTree.Node): boolean {
    const node = unwrap(part);
    if (seen.has(node)) return false;
    seen.add(node);
    const isChoice = is(node, 'ConditionalExpression') || is(node, 'LogicalExpression');
    return (!isChoice && step(node, follow)) || origins.of(node).some(follow);
  }

  return follow(start);
}
