import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isAssertion } from '../types/api.js';
import { defineRule, type Rule } from './define-rule.js';
import { calleeName, is, unwrap } from '../syntax/nodes.js';
import { variableNamed } from '../syntax/surroundings.js';
import { SEARCH_DEPTH, type Types } from '../types/types.js';
import { holdsMoney, isImmutable, perType, presentCases } from '../types/values.js';

const MESSAGES = {
  any: 'This value has `any` where money or another Mintmark value is expected, so nothing has checked it. Read it with a schema, such as roundedMoneySchema(EUR).parse(value).',
};

/** Expressions that are never `any`, or whose parts are checked one by one. */
const SKIPPED =
  /Literal$|^(?:Object|Array|ArrowFunction|Function|Binary|Unary|New|JSXEmpty)Expression$|^JSX|Statement$|Pattern$/;

/** Code that the standard library types as `any`, although it brings in no unchecked data. */
const HARMLESS = /^(?:(?:new )?Array\(|Object\.create\(|\[\]$)/;

function isAny(type: ts.Type, types: Types): boolean {
  return type === types.checker.getAnyType();
}

/**
 * Returns the parts of a type that can be `any` while the whole is not, each with the way to the same part of another
 * type.
 */
function partsOf(
  type: ts.Type,
  types: Types,
): [ts.Type | undefined, (other: ts.Type) => ts.Type | undefined][] {
  const { checker } = types;
  const name = type.getSymbol()?.name;
  if (checker.isArrayType(type)) return [[type.getNumberIndexType(), (other) => other.getNumberIndexType()]];
  if (name === 'Promise') return [[checker.getAwaitedType(type), (other) => checker.getAwaitedType(other)]];
  if (name !== '__object' && name !== '__type') return [];
  return type
    .getProperties()
    .map((key) => [checker.getTypeOfSymbol(key), (other) => types.property(other, key.name)]);
}

const holdsAny = perType((type, types): boolean => {
  let level = new Set([type]);
  for (let depth = 0; depth < SEARCH_DEPTH && level.size > 0; depth++) {
    if ([...level].some((each) => isAny(each, types))) return true;
    level = new Set([...level].flatMap((each) => partsOf(each, types).flatMap(([part]) => part ?? [])));
  }
  return false;
});

/** Whether `any` in the given type lands where the expected type can only be money, or data that holds it. */
function leaks(given: ts.Type | undefined, expected: ts.Type | undefined, types: Types, depth = 0): boolean {
  if (!given || !expected || given === expected || depth > SEARCH_DEPTH) return false;
  const cases = presentCases(expected, types);
  if (cases.length === 0) return false;
  if (isAny(given, types)) return cases.every((each) => holdsMoney(each, types) || isImmutable(each, types));
  return partsOf(given, types).some(([part, pick]) =>
    cases.every((each) => leaks(part, pick(each), types, depth + 1)),
  );
}

/** Reports `any` that becomes money with no check and no assertion. */
export const noAnyAsMoney: Rule = defineRule(
  'Read untyped data with a schema before using it as money',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;

    function isHarmless(node: TSESTree.Node): boolean {
      const declaration = variableNamed(node, sourceCode)?.defs[0]?.node;
      const origin = unwrap((is(declaration, 'VariableDeclarator') ? declaration.init : null) ?? node);
      const isRevived =
        is(origin, 'CallExpression') && calleeName(origin) === 'JSON.parse' && origin.arguments.length > 1;
      if (is(origin, 'CallExpression') && isAssertion(origin, types)) return true;
      return isRevived || (!is(node, 'TSAsExpression') && HARMLESS.test(sourceCode.getText(origin)));
    }

    function check(node: TSESTree.Node | null): void {
      if (!node || SKIPPED.test(node.type)) return;
      const isSpread = is(node, 'SpreadElement');
      if (isSpread && !is(node.parent, 'ObjectExpression') && !is(node.parent, 'ArrayExpression')) return;
      const value = isSpread ? node.argument : node;
      const given = types.of(value);
      if (!holdsAny(given, types) || isHarmless(value)) return;
      if (leaks(given, types.expectedOf(isSpread ? node.parent : node), types))
        context.report({ node, messageId: 'any' });
    }

    return {
      VariableDeclarator: ({ id, init }) => check(id.typeAnnotation ? init : null),
      PropertyDefinition: ({ typeAnnotation, value }) => check(typeAnnotation ? value : null),
      AssignmentExpression: ({ left, right }) =>
        check(is(left, 'ObjectPattern') || is(left, 'ArrayPattern') ? null : right),
      AssignmentPattern: ({ right }) => check(right),
      ReturnStatement: ({ argument }) => check(argument),
      YieldExpression: ({ argument }) => check(argument),
      ArrowFunctionExpression: ({ body }) => check(body),
      TSSatisfiesExpression: ({ expression }) => check(expression),
      JSXExpressionContainer: ({ expression, parent }) =>
        check(is(parent, 'JSXAttribute') ? expression : null),
      CallExpression: (node) => node.arguments.forEach(check),
      NewExpression: (node) => node.arguments.forEach(check),
      ArrayExpression: ({ elements }) => elements.forEach(check),
      ObjectExpression: ({ properties }) =>
        properties.forEach((each) => check(is(each, 'Property') ? each.value : each)),
    };
  },
);
