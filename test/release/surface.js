// Prints what the package exports, as JSON. It runs inside a copy of a release, with that release's compiler.
// Its arguments are the names of the entry points.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

const entryPoints = process.argv.slice(2);
writeFileSync('entry-points.ts', entryPoints.map((name) => `import '${name}';`).join('\n'));

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram(['entry-points.ts'], options);
const checker = program.getTypeChecker();

const surface = { declared: [], fields: {}, imported: [], required: [] };
for (const { moduleSpecifier } of program.getSourceFile('entry-points.ts').statements) {
  const entryPoint = moduleSpecifier.text;
  const qualified = (name) => `${entryPoint}: ${name}`;
  surface.imported.push(...Object.keys(await import(entryPoint)).map(qualified));
  surface.required.push(...Object.keys(createRequire(import.meta.url)(entryPoint)).map(qualified));
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))) {
    describeExport(qualified(symbol.name), symbol);
  }
}
console.log(JSON.stringify(surface));

function describeExport(name, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & ts.SymbolFlags.Value && surface.imported.includes(name)) {
    surface.declared.push(name);
    describeMembers(name, checker.getTypeOfSymbol(symbol));
  }
  if (symbol.flags & ts.SymbolFlags.Type) {
    surface.declared.push(`${name} (type)`);
    describeMembers(`${name} (type)`, checker.getDeclaredTypeOfSymbol(symbol));
  }
}

/** Records each member's name, and the type of each field. A method may come to accept more, so only its name counts. */
function describeMembers(owner, type) {
  for (const member of checker.getPropertiesOfType(type).filter(isPublic)) {
    const name = `${owner}.${member.name}`;
    const memberType = checker.getTypeOfSymbol(member);
    surface.declared.push(name);
    const present = memberType.getNonNullableType();
    const isMethod = (present.isUnion() ? present.types : [present]).every(
      (part) => part.getCallSignatures().length > 0,
    );
    // A brand such as `__money__` has no value at run time, so no program can read it.
    const isBrand = member.name.startsWith('__');
    if (!owner.includes('(type)') || isMethod || isBrand) continue;
    // A field that is an object literal type may hold methods of its own, so it is described member by member.
    if (
      memberType.symbol?.name === '__type' &&
      !memberType.aliasSymbol &&
      memberType.getProperties().length > 0
    )
      describeMembers(name, memberType);
    else surface.fields[name] = textOf(memberType);
  }
}

function isPublic(member) {
  const [declaration] = member.declarations ?? [];
  return (
    declaration !== undefined &&
    !member.name.startsWith('__@') &&
    !/node_modules\/(?!mintmark\/)/.test(declaration.getSourceFile().fileName) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !member.getJsDocTags(checker).some(({ name }) => name === 'internal')
  );
}

/** A union is spelled out and sorted, so that neither its name nor its order matters. */
function textOf(type) {
  return (type.isUnion() ? type.types : [type])
    .map((part) => checker.typeToString(part, undefined, ts.TypeFormatFlags.NoTruncation))
    .sort()
    .join(' | ');
}
