import ts from 'typescript';

/**
 * The types that a declaration lets a caller infer, but that no entry point exports. A program that is compiled
 * with `declaration: true` fails where it has to write such a type down.
 *
 * @param isUnexported tells whether a type is Mintmark's own, and cannot be imported.
 */
export function unnameableTypes(
  declaration: ts.Node,
  checker: ts.TypeChecker,
  isUnexported: (symbol: ts.Symbol) => boolean,
): string[] {
  // An alias that is not exported is reported wherever a caller can infer it, so what it refers to adds nothing.
  const alias = ts.isTypeAliasDeclaration(declaration) && checker.getSymbolAtLocation(declaration.name);
  if (alias && isUnexported(alias) && !isWrittenOut(alias)) return [];
  const names: string[] = [];
  function visit(node: ts.Node): void {
    if (isNeverInferred(node)) return;
    const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    if (symbol && isUnexported(symbol) && !isWrittenOut(symbol)) names.push(symbol.name);
    node.forEachChild(visit);
  }
  visit(declaration);
  return names;
}

/** Phantom members such as `__money__` are never read, and an exported function is named with `typeof`. */
function isNeverInferred(node: ts.Node): boolean {
  if (ts.isParameter(node)) return ts.isFunctionDeclaration(node.parent);
  return (
    (ts.isPropertySignature(node) || ts.isPropertyDeclaration(node)) && node.name.getText().startsWith('__')
  );
}

/** The compiler writes out an alias that is private to its file, and needs no name for it. */
function isWrittenOut({ declarations = [] }: ts.Symbol): boolean {
  return declarations.every(
    (node) =>
      ts.isTypeAliasDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export),
  );
}
