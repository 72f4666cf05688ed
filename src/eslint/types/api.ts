import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { is, memberOf } from '../syntax/nodes.js';
import type { Types } from './types.js';
import { isFromMintmark, perType } from './values.js';

type Call = TSESTree.CallExpression;

const nameOf = perType((type): string | undefined => {
  const symbol = type.getNonNullableType().getSymbol();
  const declaration = symbol?.declarations?.[0];
  if (!declaration || !isFromMintmark(symbol)) return undefined;
  // A function that is declared as a property takes its name from that property.
  const member = symbol.name === '__type' ? declaration.parent : declaration;
  const names = [member.parent, member].map((each) => (each as ts.NamedDeclaration).name?.getText());
  return names.filter((name) => name !== undefined).join('.');
});

/**
 * Returns the name under which Mintmark declares the called function, such as 'Ratio.of' or 'compound', however the
 * user has imported it. Any other function has none.
 */
export function apiName({ callee }: Call, types: Types): string | undefined {
  return nameOf(types.of(callee), types);
}

/** Returns the first argument if the call only gives a meaning or takes it off, as `Net(x)` and `Net.unwrap(x)` do. */
export function relabelledBy(call: Call, types: Types): TSESTree.Node | undefined {
  if (call.arguments.length !== 1) return undefined;
  return /Meaning(?:\.unwrap|\.in)?$/.test(apiName(call, types) ?? '') || isMeaning(call.callee, types)
    ? call.arguments[0]
    : undefined;
}

function isMeaning(node: TSESTree.Node, types: Types): boolean {
  return isFromMintmark(types.of(node).getProperty('unwrap'));
}

/** Whether the call is one of Mintmark's that make money of a whole number of minor units, which is its first argument. */
export function takesMinorUnits(call: Call, types: Types): boolean {
  const [signature] = types.of(call.callee).getNonNullableType().getCallSignatures();
  return (
    signature?.parameters[0]?.name === 'units' && apiName(call, types) !== undefined && types.isMoney(call)
  );
}

/** Whether the expression is a currency. */
export function isCurrency(node: TSESTree.Node | undefined, types: Types): boolean {
  return !!node && types.has(types.of(node), 'cashStep') && types.has(types.of(node), '__currency__');
}

/** Whether the expression is a number from decimal.js, big.js or bignumber.js. */
export function isDecimalObject(node: TSESTree.Node, types: Types): boolean {
  return types.isInstalled(node) && types.has(types.of(node), 'plus') && types.has(types.of(node), 'toFixed');
}

/** Whether the call is of an installed test library's `expect` or `assert`, or of one of their members. */
export function isAssertion({ callee }: Call, types: Types): boolean {
  const root = memberOf(callee)?.receiver ?? callee;
  if (!is(root, 'Identifier') || !types.isInstalled(root)) return false;
  return /^(?:JestExpect|Expect|Assert)(?:Static)?$|^(?:assert|ok|strict)$/.test(
    types.of(root).getSymbol()?.name ?? '',
  );
}
