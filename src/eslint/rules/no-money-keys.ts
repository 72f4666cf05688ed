import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule, type Rule } from './define-rule.js';
import { calleeName, isFunction, memberOf } from '../syntax/nodes.js';
import { variableNamed } from '../syntax/surroundings.js';
import { collectionArguments, isComparedByValue } from '../types/values.js';

const MESSAGES = {
  member:
    'A Set tells objects apart by identity, so two equal values are two members. Store value.toString(), or search a list with equals().',
  key: 'A Map finds a key by identity, so an equal value does not find the entry. Use value.toString() as the key.',
};

/** Reports money as a member of a `Set` or a key of a `Map`. */
export const noMoneyKeys: Rule = defineRule(
  'Key a Set or a Map by the text of an amount, not by the object',
  MESSAGES,
  (context, types) => {
    function check(collection: TSESTree.Node): void {
      const [key, value] = collectionArguments(types.of(collection).getNonNullableType(), types);
      if (key && isComparedByValue(key, types))
        context.report({ node: collection, messageId: value ? 'key' : 'member' });
    }

    return {
      NewExpression: check,

      CallExpression(node): void {
        if (calleeName(node) === 'Map.groupBy') check(node);
        // A collection is reported where it is made. One that arrives as a parameter is reported where it is searched.
        const member = memberOf(node.callee);
        if (!member || !['has', 'get', 'delete'].includes(member.name)) return;
        if (isFunction(variableNamed(member.receiver, context.sourceCode)?.defs[0]?.node))
          check(member.receiver);
      },
    };
  },
);
