import type ts from 'typescript';
import type { Types } from './types.js';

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
  const currency = typeAt(money, ['ratioTo'], types) && typeAt(money, ['currency'], types);
  return currency?.isUnion() ? undefined : currency;
}

/** Whether the amount's minor units are whole units, as they are for the yen. */
export function hasNoDecimals(money: ts.Type, types: Types): boolean {
  return decimalsOfCodes(money, types)?.every((decimals) => decimals === 0) ?? false;
}

/** Returns the usual decimals of each currency that the amount can be in. Intl gives 2 for a code that it does not know. */
export function decimalsOfCodes(money: ts.Type, types: Types): number[] | undefined {
  return codesOf(money, types)?.map((code) => {
    const currency = /^[A-Z]{3}$/.test(code) ? code : 'XXX';
    return (
      new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ??
      2
    );
  });
}

/** Whether two amounts are in different currencies, or `undefined` if that is known only at run time. */
export function differInCurrency(one: ts.Type, other: ts.Type, types: Types): boolean | undefined {
  const [codes, otherCodes] = [codesOf(one, types), codesOf(other, types)];
  if (codes && otherCodes) {
    if (!codes.some((code) => otherCodes.includes(code))) return true;
    if (new Set([...codes, ...otherCodes]).size === 1) return false;
  }
  const currency = currencyOf(one, types);
  return currency && currency === currencyOf(other, types) ? false : undefined;
}

/** Returns the name of the meaning that an amount, a currency or a role set has, if it has one. */
export function meaningOf(type: ts.Type, types: Types): string | undefined {
  const marker =
    typeAt(type, ['currency', '__currency__'], types) ??
    typeAt(type, ['__currency__'], types) ??
    typeAt(type, ['__role__'], types);
  const parameter = marker?.getCallSignatures()[0]?.getReturnType();
  const name = parameter && typeAt(parameter, ['__meaning__', '0'], types);
  return name?.isStringLiteral() ? name.value : undefined;
}

function codesOf(money: ts.Type, types: Types): string[] | undefined {
  return types.literals(money.getNonNullableType(), 'currency', 'code');
}
