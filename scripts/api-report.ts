// Writes the report of the built package's API, or with --check only says whether it is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { wrap } from '../src/cli/generator/source-text.js';
import { ENTRY_POINTS } from './entry-points.js';
import { isInManual } from './manual-words.js';
import { unnameableTypes } from './unnameable-types.js';

const REPORT = 'api-report.md';
const INTRODUCTION = `# API report

This report lists every export of every entry point. \`npm run api\` writes it from the built declarations, and CI fails
when it is stale, so every change to the API shows up in review. A declaration that is not in an entry point's list cannot
be imported. It is here because the type of an export refers to it. A type that is listed as hidden is exported only so
that the compiler can name it in your declaration files, and it may change in any release.
`;

const root = resolve('dist/cjs');
const program = ts.createProgram(
  ENTRY_POINTS.map(({ file }) => `${root}/${file}.d.ts`),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const printed = new Set<ts.Node>();
const importable = new Set(ENTRY_POINTS.flatMap(exportsOf).map(targetOf));

const report = [INTRODUCTION, ...ENTRY_POINTS.map(section)].join('\n');
const unnameable = new Set([...printed].flatMap((node) => unnameableTypes(node, checker, isUnexported)));
if (unnameable.size > 0)
  throw new Error(
    `A caller can infer these types, so an entry point must export them: ${[...unnameable].join(', ')}`,
  );

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (!existsSync(REPORT) || readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n') !== report) {
  console.error(`The public API has changed. If that is meant, run \`npm run api\` and review ${REPORT}.`);
  process.exitCode = 1;
}

function exportsOf({ name, file }: { name: string; file: string }): ts.Symbol[] {
  const source = program.getSourceFile(`${root}/${file}.d.ts`);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${name} is not built: run \`npm run build\`.`);
  return checker.getExportsOfModule(module).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

function section({ name, file }: { name: string; file: string }): string {
  const exported = exportsOf({ name, file });
  const undocumented = exported.filter(
    (symbol) => targetOf(symbol).getDocumentationComment(checker).length === 0,
  );
  if (undocumented.length > 0)
    throw new Error(
      `${name} exports without a contract: ${undocumented.map((symbol) => symbol.name).join(', ')}`,
    );

  // The catalogue's currencies are all declared alike, so the euro stands for them.
  const shown = exported.filter(
    (symbol) => !/^(?:Precise|Rounded)?(?!EUR)[A-Z]{3,4}$|^CurrencyCode$/.test(symbol.name),
  );
  const unexplained = shown.filter((symbol) => !isTaggedHidden(symbol) && !isInManual(symbol.name));
  if (unexplained.length > 0)
    throw new Error(
      `No page of the manual and no example shows these exports of ${name}: ${unexplained.map((symbol) => symbol.name).join(', ')}. Show them, or stop exporting them.`,
    );

  const names = exported
    .filter((symbol) => !isTaggedHidden(symbol))
    .map((symbol) => (isValue(symbol) ? symbol.name : `type ${symbol.name}`));
  const hidden = exported.filter(isTaggedHidden).map((symbol) => symbol.name);
  const lines = [
    `export {\n  ${wrap(names, ', ')}\n};`,
    ...(hidden.length > 0 ? [`// Hidden: ${hidden.join(', ')}`] : []),
    ...shown.flatMap(declarationsOf),
  ];
  return `## ${name}\n\n\`\`\`typescript\n${lines.join('\n')}\n\`\`\`\n`;
}

function targetOf(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Whether the symbol is declared at the top of one of Mintmark's files, and no entry point exports it. */
function isUnexported(symbol: ts.Symbol): boolean {
  const target = targetOf(symbol);
  return !importable.has(target) && (target.declarations ?? []).some((node) => printed.has(node));
}

function isTaggedHidden(symbol: ts.Symbol): boolean {
  return targetOf(symbol)
    .getJsDocTags(checker)
    .some(({ name }) => name === 'hidden');
}

function isValue(symbol: ts.Symbol): boolean {
  return (
    (targetOf(symbol).flags & ts.SymbolFlags.Value) !== 0 &&
    !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
  );
}

/** The symbol's own declarations, then those that they refer to. None is given twice. */
function declarationsOf(symbol: ts.Symbol): string[] {
  const statements = (targetOf(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => !ts.isSourceFile(node) && ts.isSourceFile(node.parent) && !printed.has(node))
    .filter((node) => !relative(root, node.getSourceFile().fileName).startsWith('..'));
  for (const node of statements) printed.add(node);

  const texts = statements.map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(?:export )?(?:declare )?/, ''),
  );
  return [...texts, ...statements.flatMap(symbolsIn).flatMap(declarationsOf)];
}

function symbolsIn(node: ts.Node): ts.Symbol[] {
  if (ts.isIdentifier(node))
    return [checker.getSymbolAtLocation(node)].filter((symbol) => symbol !== undefined);
  return ts.isJSDoc(node) ? [] : node.getChildren().flatMap(symbolsIn);
}
