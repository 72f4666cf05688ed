import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { apiName } from './api.js';
import { is, keyName, memberOf } from '../syntax/nodes.js';
import type { Types } from './types.js';

const TAKES_PERCENTAGE = /^(?:(?:VatRate|Tax)\.percent|Percent\.(?:of|fromBasisPoints))$/;

/** Listens for every number that Mintmark reads as a percentage. `owner` is the class that does, such as 'VatRate'. */
export function onPercentage(
  types: Types,
  found: (node: TSESTree.Node, owner: string, call: TSESTree.CallExpression) => void,
): TSESLint.RuleListener {
  return {
    CallExpression(call): void {
      if (!/^(?:percent|of|fromBasisPoints)$/.test(memberOf(call.callee)?.name ?? '')) return;
      const name = apiName(call, types) ?? '';
      const [first, second] = call.arguments;
      const node = name === 'Fee.of' ? percentIn(first) : name === 'Tax.percent' ? second : first;
      if (node && (name === 'Fee.of' || TAKES_PERCENTAGE.test(name)))
        found(node, name.replace(/\..*/, ''), call);
    },
  };
}

function percentIn(options: TSESTree.Node | undefined): TSESTree.Node | undefined {
  const properties = is(options, 'ObjectExpression') ? options.properties : [];
  return properties.flatMap((each) =>
    is(each, 'Property') && keyName(each.key, each.computed) === 'percent' ? each.value : [],
  )[0];
}
