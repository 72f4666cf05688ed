import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { is, isFunction, memberOf } from '../syntax/nodes.js';
import type { Types } from './types.js';

type Node = TSESTree.Node;

/** Whether the outermost function around the node, or else its statement, uses one of these members of a Mintmark value. */
export function usesMemberNearby(
  node: Node,
  isWanted: (name: string, use: Node) => boolean,
  source: Readonly<TSESLint.SourceCode>,
  types: Types,
): boolean {
  const ancestors = source.getAncestors(node);
  const queue: unknown[] = [ancestors.find(isFunction) ?? ancestors[1]];
  for (const each of queue) {
    if (!isNode(each)) continue;
    const member = is(each, 'MemberExpression') || is(each, 'Property') ? memberOf(each) : undefined;
    if (member && isWanted(member.name, each) && types.isBranded(types.of(member.receiver))) return true;
    for (const key of source.visitorKeys[each.type] ?? [])
      queue.push(...[Reflect.get(each, key) as unknown].flat());
  }
  return false;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null;
}
