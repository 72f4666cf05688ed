import type ts from 'typescript';
import type { Types } from './types.js';

/** Remembers the answer to a question about a type, for as long as the compiler keeps that type. */
export function perType<Answer>(
  ask: (type: ts.Type, types: Types) => Answer,
): (type: ts.Type, types: Types) => Answer {
  const answers = new WeakMap<ts.Type, Answer>();
  return (type, types) => {
    if (!answers.has(type)) answers.set(type, ask(type, types));
    return answers.get(type) as Answer;
  };
}

/** Whether Mintmark itself declares the symbol. The build puts this tag on the first line of each declaration file. */
export function isFromMintmark(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.[0]?.getSourceFile().text.startsWith('// @mintmark') ?? false;
}

/** Returns the members of a union, without `null` and `undefined`. */
export function presentCases(type: ts.Type, types: Types): ts.Type[] {
  return types.cases(type).flatMap((each) => {
    const present = each.getNonNullableType();
    return present === types.checker.getNeverType() ? [] : [present];
  });
}

/** Whether a value of the type is money whenever it is present. */
export const isAmount = perType((type, types): boolean => {
  const cases = presentCases(type, types);
  return cases.length > 0 && cases.every((each) => each.getProperty('__money__'));
});

/**
 * Whether the type is an immutable value with methods. That is money, an instance of one of Mintmark's classes, or one of
 * its interfaces that extends such a class or has a method which returns the same interface.
 */
export const isImmutable = perType((type, types): boolean => {
  const cases = presentCases(type, types);
  return cases.length > 0 && cases.every((each) => isImmutableCase(each, types));
});

function isImmutableCase(type: ts.Type, types: Types): boolean {
  if (type.getProperty('__money__')) return true;
  if (type.isIntersection() && !type.getProperty('__currency__'))
    return type.types.some((part) => isImmutableCase(part, types));
  const symbol = type.getSymbol();
  const isConstructor = type.getProperty('prototype') !== undefined;
  if (!symbol || isConstructor || type.getProperty('__currency__')) return false;

  if (!isFromMintmark(symbol) || type.getProperty('stack')) return false;
  return (
    types.checker.getDeclaredTypeOfSymbol(symbol).isClass() ||
    type.getBaseTypes()?.some((base) => isImmutableCase(base, types)) === true ||
    type
      .getProperties()
      .flatMap((member) => types.checker.getTypeOfSymbol(member).getCallSignatures())
      .some((method) => method.getReturnType().getSymbol() === symbol)
  );
}

/** Whether the type is an immutable value that is compared with `equals`, such as an amount or a ratio. */
export function isComparedByValue(type: ts.Type, types: Types): boolean {
  return isImmutable(type, types) && types.has(type, 'equals');
}

/** Returns the type arguments of a `Set` or a `Map`, and none for any other type. */
export function collectionArguments(type: ts.Type, types: Types): readonly ts.Type[] {
  const isCollection = /^(?:Readonly)?(?:Set|Map)$/.test(type.getSymbol()?.name ?? '');
  return isCollection ? types.checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** Whether the type is money, a currency or a rate, or is data that holds one, also in a `Map`, a `Set` or a bag. */
export const holdsMoney = perType(
  (type, types): boolean =>
    types.holdsBranded(type) ||
    types
      .cases(type)
      .flatMap((each) => [each, ...each.getProperties().map((key) => types.checker.getTypeOfSymbol(key))])
      .flatMap((each) =>
        isImmutable(each, types) ? typeArgumentsOf(each, types) : collectionArguments(each, types),
      )
      .some((each) => types.holdsBranded(each)),
);

function typeArgumentsOf(type: ts.Type, types: Types): readonly ts.Type[] {
  return 'target' in type ? types.checker.getTypeArguments(type as ts.TypeReference) : [];
}
