import { readFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRY_POINTS = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([path, target]) => target.import && !['./eslint', './currencies'].includes(path))
  .map(([path]) => `src/${path === '.' ? 'core' : path.slice(2)}/index.ts`);

const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
  process.cwd(),
);
const program = ts.createProgram(ENTRY_POINTS, options);
const checker = program.getTypeChecker();

const isPublic = ({ declarations = [] }) =>
  declarations.length > 0 &&
  declarations.every(
    (node) =>
      !node.getSourceFile().fileName.includes('node_modules') &&
      !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal') &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );

/** An amount, a currency, a decimal or an exchange has methods that it cannot lack. A record is only data. */
const isValue = (type) =>
  type.getCallSignatures().length > 0 ||
  type
    .getProperties()
    .some(({ flags, name }) => flags & ts.SymbolFlags.Method || /^(?:__?\w|low$)/.test(name));

/** The keys of the records that a parameter of this type takes, alone or in a list. */
function keysIn(type, depth = 0) {
  const inAll = (types) => types.flatMap((each) => (each && depth < 8 ? keysIn(each, depth + 1) : []));
  if (type.aliasSymbol?.name === 'WithUnits') return inAll(type.aliasTypeArguments.slice(1));
  if (type.flags & ts.TypeFlags.Conditional) {
    const keys = inAll([checker.getBaseConstraintOfType(type)]);
    // These alone make up the patterns from which the compiler infers the meaning of an amount or a rate.
    return keys.every((key) => ['currency', 'kind', 'source', 'target', 'codes', 'get'].includes(key))
      ? []
      : keys;
  }
  if (type.isUnionOrIntersection()) return inAll(type.types);
  if (checker.isArrayLikeType(type) || type.symbol?.name === 'Iterable')
    return inAll(type.typeArguments ?? []);
  if (!(type.flags & ts.TypeFlags.Object) || isValue(type)) return [];
  return type.getProperties().map(({ name }) => name);
}

/** Every parameter of the public API that takes a record, as in `Tax.percent(options)`, with the keys that it declares. */
export function recordParameters() {
  const found = new Map();
  const visit = (name, type) => {
    for (const parameter of type.getCallSignatures().flatMap(({ parameters }) => parameters)) {
      const keys = keysIn(checker.getTypeOfSymbol(parameter));
      const label = `${name}(${parameter.name})`;
      if (keys.length > 0) found.set(label, [...new Set([...(found.get(label) ?? []), ...keys])].sort());
    }
  };
  for (const path of ENTRY_POINTS) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    )) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = path.includes('zod') ? `zod.${symbol.name}` : symbol.name;
      const own = checker.getTypeOfSymbol(symbol);
      visit(name, own);
      const owners = [symbol.flags & ts.SymbolFlags.Class && own, checker.getDeclaredTypeOfSymbol(symbol)];
      for (const member of owners.flatMap((owner) => (owner ? owner.getProperties() : [])).filter(isPublic))
        visit(`${name}.${member.name}`, checker.getTypeOfSymbol(member));
    }
  }
  return found;
}
