import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Origins } from './origins.js';
import { is } from '../syntax/nodes.js';
import type { Types } from '../types/types.js';

/**
 * Returns every value that an expression can have, as text, if all of them are written in the program. The list is
 * empty if any is known only at run time. A constant of another file is known by its literal type.
 */
export function constantsOf(
  node: TSESTree.Node,
  source: Readonly<TSESLint.SourceCode>,
  types: Types,
): string[] {
  const values = new Origins(source).roots(node).map((root) => constantOf(root, types));
  return values.every((value) => value !== undefined) ? values : [];
}

function constantOf(node: TSESTree.Node, types: Types): string | undefined {
  if (is(node, 'Literal')) return node.value === null ? undefined : String(node.value);
  if (is(node, 'TemplateLiteral'))
    return node.expressions.length === 0 ? node.quasis[0]?.value.raw : undefined;
  if (is(node, 'UnaryExpression') && node.operator === '-' && is(node.argument, 'Literal'))
    return `-${String(node.argument.value)}`;
  if (!is(node, 'Identifier') && !is(node, 'MemberExpression') && !is(node, 'Property')) return undefined;
  const type = types.of(node);
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;
}

/** Counts the decimals that a number needs, which is 1 for '2.50' and 9 for '1.5e-8'. Other text has none. */
export function decimalsOf(text: string): number {
  const [, whole = '', fraction = '', power = '0'] =
    /^[+-]?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const significant = (whole + fraction).search(/[1-9]0*$/) + 1;
  return significant === 0 ? 0 : Math.max(0, significant - whole.length - Number(power));
}
