import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { functionAround } from './destinations.js';
import type { Types } from './types.js';

/** Code that reads an amount's currency, destructures it, or tests it with `is`. */
const LOOKS_AT_A_CURRENCY = /\.currency\b|\.is\(|[{,]\s*currency\s*[,}]/;

/** Returns the type of the property at a path. */
export function typeAt(type: ts.Type, path: readonly string[], { checker }: Types): ts.Type | undefined {
  return path.reduce<ts.Type | undefined>((owner, name) => {
    const property = owner && checker.getApparentType(owner.getNonNullableType()).getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  }, type);
}

/** Whether an amount of this type can be of this kind. */
export function canBe(money: ts.Type, kind: string, types: Types): boolean {
  return types.literals(money.getNonNullableType(), 'kind')?.includes(kind) ?? false;
}

/** Returns the type of an amount's currency, unless it can stand for several, as in a union or in `AnyMoney`. */
export function currencyOf(money: ts.Type, types: Types): ts.Type | undefined {
  const currency = typeAt(money, ['add'], types) && typeAt(money, ['currency'], types);
  return currency?.isUnion() ? undefined : currency;
}

/** Whether the amount's minor units are whole units, as they are for the yen. */
export function hasNoDecimals(money: ts.Type, types: Types): boolean {
  const decimals = (currency: string): number | undefined =>
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits;
  return codesOf(money, types)?.every((code) => /^[A-Z]{3}$/.test(code) && decimals(code) === 0) ?? false;
}

/** Whether two amounts are in different currencies, or can be while the code around `node` never looks at a currency. */
export function mixesCurrencies(
  one: ts.Type,
  other: ts.Type,
  node: TSESTree.Node,
  source: Readonly<TSESLint.SourceCode>,
  types: Types,
): boolean {
  const [codes, otherCodes] = [codesOf(one, types), codesOf(other, types)];
  if (codes && otherCodes) {
    if (!codes.some((code) => otherCodes.includes(code))) return true;
    if (new Set([...codes, ...otherCodes]).size === 1) return false;
  }
  const currency = currencyOf(one, types);
  if (currency && currency === currencyOf(other, types)) return false;
  const surroundings = outermostFunction(node) ?? source.getAncestors(node)[1];
  return !LOOKS_AT_A_CURRENCY.test(source.getText(surroundings));
}

function codesOf(money: ts.Type, types: Types): string[] | undefined {
  return types.literals(money.getNonNullableType(), 'currency', 'code');
}

function outermostFunction(node: TSESTree.Node): TSESTree.Node | undefined {
  const inner = functionAround(node);
  return inner && (outermostFunction(inner) ?? inner);
}
