import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule, type Rule } from './define-rule.js';
import { calleeName, is, memberOf, unwrap } from '../syntax/nodes.js';
import { readsOfResult, variableNamed } from '../syntax/surroundings.js';
import { holdsMoney, isAmount, isImmutable } from '../types/values.js';

const MESSAGES = {
  spread:
    'This copies the internal fields of an amount, without its methods or its `amount`. Use the amount itself, as it never changes, or spread amount.toJSON() to get plain data.',
  getters:
    'A spread leaves out the getters and methods of this value. Use the value itself, as it never changes, or name the fields that you need.',
  clone:
    "structuredClone() cannot copy money, because it drops the methods. Amounts never change, so they can be shared. Copy the object that holds them with a spread, or with lodash's cloneDeep().",
  json: "Copying through JSON turns each amount into plain data with no methods. Read the result with a schema, or copy with a spread or lodash's cloneDeep().",
};

/** Whether the type has a field that is computed on demand, which a spread does not copy. */
function hasGetter(type: ts.Type): boolean {
  return type
    .getNonNullableType()
    .getProperties()
    .some(({ valueDeclaration }) => valueDeclaration?.getText().startsWith('get '));
}

/** Reports the ways of copying that leave an object which looks like money and is not. */
export const noMoneyCopy: Rule = defineRule(
  'Share an amount instead of spreading or cloning it',
  MESSAGES,
  (context, types) => {
    const { sourceCode } = context;

    function checkSpread(node: TSESTree.Node, copied: TSESTree.Node): void {
      const type = types.of(copied);
      if (types.has(type, '__money__')) context.report({ node, messageId: 'spread' });
      else if (isImmutable(type, types) && hasGetter(type)) context.report({ node, messageId: 'getters' });
    }

    /** Returns what was given to the `JSON.stringify` that made this text. */
    function stringified(text: TSESTree.Node): TSESTree.Node | undefined {
      const declaration = variableNamed(text, sourceCode)?.defs[0]?.node;
      const call = unwrap((is(declaration, 'VariableDeclarator') ? declaration.init : null) ?? text);
      return is(call, 'CallExpression') && calleeName(call) === 'JSON.stringify'
        ? call.arguments[0]
        : undefined;
    }

    /** Whether a parsed copy is taken for the original. To keep it as plain data is fine. */
    function isUsedAsMoney(copy: TSESTree.Node, original: ts.Type | undefined): boolean {
      const { parent } = copy;
      if (!original || !parent) return false;
      if (is(parent, 'MemberExpression') && parent.object === copy) {
        const part = types.property(original, memberOf(parent)?.name ?? '') ?? original.getNumberIndexType();
        return isAmount(original, types)
          ? !!part?.getCallSignatures().length
          : isUsedAsMoney(parent, part?.getNonNullableType());
      }
      const expected = types.expectedOf(copy);
      if (expected && holdsMoney(expected, types)) return true;
      return readsOfResult(copy, sourceCode)?.some((read) => isUsedAsMoney(read, original)) ?? false;
    }

    return {
      'ObjectExpression > SpreadElement, JSXSpreadAttribute'(
        node: TSESTree.SpreadElement | TSESTree.JSXSpreadAttribute,
      ): void {
        checkSpread(node, node.argument);
      },

      'ObjectPattern > RestElement'(node: TSESTree.RestElement): void {
        const pattern = node.parent;
        checkSpread(node, is(pattern.parent, 'AssignmentExpression') ? pattern.parent.right : pattern);
      },

      CallExpression(node): void {
        const name = calleeName(node)?.replace(/^(?:globalThis|window|self)\./, '');
        const [first, ...others] = node.arguments;
        if (!first) return;
        if (name === 'Object.assign') {
          for (const source of others) checkSpread(source, source);
        } else if (name === 'structuredClone') {
          const type = types.of(first);
          if (holdsMoney(type, types) || (isImmutable(type, types) && types.has(type, 'toJSON')))
            context.report({ node, messageId: 'clone' });
        } else if (name === 'JSON.parse' && others.length === 0) {
          const original = stringified(first);
          if (original && holdsMoney(types.of(original), types) && isUsedAsMoney(node, types.of(original)))
            context.report({ node, messageId: 'json' });
        }
      },
    };
  },
);
