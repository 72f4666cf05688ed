import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { apiName, isCurrency } from './api.js';
import { is, memberOf } from '../syntax/nodes.js';
import type { Types } from './types.js';

/** What an expression is given as. Both questions cost the compiler's time, so ask them last. */
export interface Slot {
  /** Whether Mintmark reads it as a number. */
  readonly isInput: () => boolean;
  /** Whether that number becomes an amount. */
  readonly isAmount: () => boolean;
}

/** The functions of a currency that make an amount from a number. */
export const FACTORIES = /^(?:precise|rounded|exact|fromM(?:aj|in)orUnits)$/;

/** Listens for every argument, field, element and JSX attribute that may pass Mintmark a number. */
export function onNumericInput(
  types: Types,
  found: (node: TSESTree.Node, slot: Slot) => void,
): TSESLint.RuleListener {
  function checkItem(node: TSESTree.Node, { parent }: TSESTree.Node): void {
    const isWeight = (): boolean => {
      const member = is(parent, 'CallExpression') ? memberOf(parent.callee) : undefined;
      return member?.name === 'allocate' && types.isMoney(member.receiver);
    };
    found(node, { isInput: () => types.isNumericSlot(node) || isWeight(), isAmount: () => false });
  }

  return {
    CallExpression(call): void {
      const { name = '', receiver } = memberOf(call.callee) ?? {};
      const isAmount = (): boolean =>
        types.isMoney(call) &&
        ((FACTORIES.test(name) && isCurrency(receiver, types)) || types.isConstructorCall(call));
      // The parameters of these functions are generic, so their types do not show that they take any number.
      const isGeneric = (): boolean =>
        isAmount() || /^Percent\.(?:of|fromBasisPoints)$/.test(apiName(call, types) ?? '');
      for (const node of call.arguments)
        found(node, { isInput: () => types.isNumericSlot(node) || isGeneric(), isAmount });
    },
    'ObjectExpression > Property': (node: TSESTree.Property) => checkItem(node.value, node.parent),
    ArrayExpression(node): void {
      for (const element of node.elements) if (element) checkItem(element, node);
    },
    'JSXAttribute > JSXExpressionContainer'(node: TSESTree.JSXExpressionContainer): void {
      checkItem(node.expression, node);
    },
  };
}
