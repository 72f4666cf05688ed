import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { is, memberOf } from '../syntax/nodes.js';
import { methodTaking, variableNamed } from '../syntax/surroundings.js';
import type { Types } from '../types/types.js';
import { isFromMintmark } from '../types/values.js';
import { isLookedUp } from './look-ups.js';

/**
 * Whether a value, or an element of a list, can be missing at run time although its type says that it is there.
 * Without `noUncheckedIndexedAccess` that is true of `record[key]` and `list[0]`, and of whatever is made from them.
 */
export function mayBeMissing(
  start: TSESTree.Node,
  source: Readonly<TSESLint.SourceCode>,
  types: Types,
): boolean {
  const { checker } = types;
  const seen = new Set<TSESTree.Node>();

  function follow(node: TSESTree.Node | null): boolean {
    if (!node) return true;
    if (seen.has(node)) return false;
    seen.add(node);
    if (is(node, 'AwaitExpression') || is(node, 'SpreadElement')) return follow(node.argument);
    if (is(node, 'ConditionalExpression')) return follow(node.consequent) || follow(node.alternate);
    if (is(node, 'LogicalExpression'))
      return follow(node.right) || (node.operator === '&&' && follow(node.left));
    if (is(node, 'ArrayExpression')) return node.elements.some(follow);
    if (is(node, 'Identifier')) return isDeclaredOptional(node) || isVariableUnsure(node);
    if (is(node, 'MemberExpression'))
      return isDeclaredOptional(node) || isKeyUnsure(node.object, memberOf(node)?.name);
    if (is(node, 'CallExpression')) return isResultUnsure(node);
    // Assertions and optional chains say that the author knows more than the type does.
    return true;
  }

  function isDeclaredOptional(node: TSESTree.Node): boolean {
    const symbol = checker.getSymbolAtLocation(types.tsNode(node));
    const declared = symbol && checker.getTypeOfSymbol(symbol);
    return types.cases(declared).some((each) => each.getNonNullableType() !== each);
  }

  function isKeyUnsure(owner: TSESTree.Node, key: string | undefined): boolean {
    const symbol = key === undefined ? undefined : checker.getApparentType(types.of(owner)).getProperty(key);
    if (!symbol) return true;
    const declaration = symbol.valueDeclaration as ts.PropertyDeclaration | undefined;
    return declaration?.exclamationToken !== undefined || isLookedUp(declaration, checker);
  }

  function isVariableUnsure(node: TSESTree.Identifier): boolean {
    const variable = variableNamed(node, source);
    const [definition] = variable?.defs ?? [];
    if (!variable || !definition) return false;
    const { name, node: declaration } = definition;
    const { parent } = name;
    if (is(parent, 'ArrayPattern'))
      return types.of(parent).getProperty(String(parent.elements.indexOf(name as never))) === undefined;
    if (is(parent, 'Property'))
      return isKeyUnsure(
        parent.parent,
        is(parent.key, 'Identifier') && !parent.computed ? parent.key.name : undefined,
      );

    const list = methodTaking(declaration)?.receiver;
    if (list) return follow(list);
    const writes = variable.references.flatMap(({ writeExpr }) => writeExpr ?? []);
    const startsEmpty =
      is(declaration, 'VariableDeclarator') &&
      !declaration.init &&
      !declaration.parent.declare &&
      !is(declaration.parent.parent, 'ForOfStatement');
    return startsEmpty || writes.some(follow);
  }

  function isResultUnsure(call: TSESTree.CallExpression): boolean {
    if (isFromMintmark(types.of(call.callee).getSymbol())) return false;
    if (isLookedUp(types.tsNode(call), checker)) return true;
    const receiver = memberOf(call.callee)?.receiver;
    return (
      receiver !== undefined && types.of(receiver).getNumberIndexType() !== undefined && follow(receiver)
    );
  }

  return follow(start);
}
