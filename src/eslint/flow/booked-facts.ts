import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { relabelledBy } from '../types/api.js';
import { is, keyName, memberOf, unwrap } from '../syntax/nodes.js';
import type { Types } from '../types/types.js';
import { isFromMintmark } from '../types/values.js';
import { isTopLevel, variableOf } from '../syntax/variables.js';

type Node = TSESTree.Node;

/** The methods of money whose result is made of their receiver's and arguments' values, with no rounding. */
export const CARRIERS = /^(?:add|subtract|negate|abs|min|max|clamp|times|as|split|allocate)$/;

/** The methods that start a new calculation from their receiver. */
export const SCALINGS = /^(?:multiply|divide|exact)$/;

/** The methods of a rate or a meaning that start a new calculation from their argument. */
export const CONVERSIONS = /^(?:convert(?:AndRound)?|shareOf)$/;

/** The members that ask about an amount without passing its value on. */
const QUESTIONS =
  /^(?:is(?:Zero|Positive|Negative)?|(?:less|greater)Than(?:OrEqual)?|equals|compare|currency|kind|remainder)$/;

/**
 * Whether an amount is a fact in its own right: it is returned, stored, shown or passed on, alone or as part of a
 * sum. It is not one if it only feeds more calculation. A use that cannot be followed counts as a fact.
 * Its use in `ignoredCall` does not count.
 */
export function isUsedAsFact(
  amount: Node,
  source: Readonly<TSESLint.SourceCode>,
  types: Types,
  ignoredCall?: Node,
): boolean {
  const seen = new Set<Node>(ignoredCall && [ignoredCall]);

  /** With `field`, the node is an object that holds the amount under that name. */
  function escapes(node: Node, field?: string): boolean {
    const { parent } = node;
    if (!parent || seen.has(node)) return false;
    seen.add(node);

    if (unwrap(parent) === unwrap(node) || is(parent, 'LogicalExpression')) return escapes(parent, field);
    if (is(parent, 'ConditionalExpression')) return parent.test !== node && escapes(parent, field);
    if (is(parent, 'VariableDeclarator')) return escapesFrom(parent.id, parent.parent, field);
    if (is(parent, 'AssignmentExpression')) return escapesFrom(parent.left, parent.parent, field);
    if (is(parent, 'MemberExpression')) return escapesByMember(parent, field);
    if (field !== undefined) return true;
    if (is(parent, 'Property')) {
      const name = keyName(parent.key, parent.computed);
      return name === undefined || escapes(parent.parent, name);
    }
    if (!is(parent, 'CallExpression')) return true;
    if (relabelledBy(parent, types)) return escapes(parent);
    if (!isFromMintmark(types.of(parent.callee).getNonNullableType().getSymbol())) return true;
    const method = memberOf(parent.callee)?.name ?? '';
    return CARRIERS.test(method) ? escapes(parent) : !CONVERSIONS.test(method) && !QUESTIONS.test(method);
  }

  function escapesByMember(member: TSESTree.MemberExpression, field: string | undefined): boolean {
    const name = memberOf(member)?.name;
    if (field !== undefined) return name === undefined || (name === field && escapes(member));
    if (member.parent === ignoredCall) return false;
    if (name === undefined || /^(?:rounded|\d+)$/.test(name)) return escapes(member);
    return CARRIERS.test(name) ? escapes(member.parent) : !SCALINGS.test(name) && !QUESTIONS.test(name);
  }

  /** Follows the amount into the variable or pattern that a statement assigns it to. */
  function escapesFrom(target: Node, statement: Node, field?: string): boolean {
    if (is(statement.parent, 'ExportNamedDeclaration')) return true;
    if (is(target, 'ArrayPattern'))
      return target.elements.some((element) => !!element && escapesFrom(element, statement));
    if (is(target, 'ObjectPattern'))
      return target.properties.some((property) =>
        is(property, 'Property')
          ? keyName(property.key, property.computed) === (field ?? 'rounded') &&
            escapesFrom(property.value, statement)
          : true,
      );

    const variable = is(target, 'Identifier') ? variableOf(target, source) : undefined;
    // A Vue template can show any variable of its script, and its uses are not among the references.
    if (!variable || ('templateBody' in source.ast && isTopLevel(variable.scope))) return true;
    const end = overwrittenAt(variable, statement);
    const reads = variable.references.filter((use) => use.isRead() && use.identifier.range[0] < end);
    // A constant of the module is a given to the functions that use it.
    return (
      reads.length === 0 ||
      reads.some(
        ({ identifier, from }) =>
          (isTopLevel(variable.scope) && !isTopLevel(from)) || escapes(identifier, field),
      )
    );
  }

  return escapes(amount);
}

/** Finds where a later statement of the same block has replaced the value that `statement` gave the variable. */
function overwrittenAt(variable: TSESLint.Scope.Variable, statement: Node): number {
  const later = variable.references
    .flatMap((use) =>
      use.isWrite() && is(use.identifier.parent, 'AssignmentExpression')
        ? [use.identifier.parent.parent]
        : [],
    )
    .find((write) => write.parent === statement.parent && write.range[0] >= statement.range[1]);
  return later?.range[1] ?? Infinity;
}
