// TypeScript's language service for one file, in a worker.
import ts from 'typescript';
import { IMPORTABLE } from './entry-points.js';
import type { Answers, Question } from './language.js';

/** The text of each file of declarations, by its path. The build fills it in. */
declare const DECLARATIONS: Record<string, string>;

const MAIN = '/main.ts';
const GLOBALS = '/globals.d.ts';
const files = new Map(Object.entries(DECLARATIONS)).set(
  GLOBALS,
  `declare const console: Record<'log' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;
  declare function setTimeout(callback: (...values: never[]) => void, ms?: number): number;
  declare function clearTimeout(timer: number): void;`,
);
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: [],
    paths: Object.fromEntries(IMPORTABLE.map((name) => [name, [`/node_modules/${name}/index.d.ts`]])),
  }),
  getScriptFileNames: () => [MAIN, GLOBALS],
  getScriptVersion: (path) => (path === MAIN ? String(version) : ''),
  getScriptSnapshot: (path) =>
    files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path) ?? '') : undefined,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib/lib.es2023.d.ts',
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path),
});

const answers: { [Kind in keyof Answers]: (position: number) => Answers[Kind] } = {
  problems: () =>
    [...service.getSyntacticDiagnostics(MAIN), ...service.getSemanticDiagnostics(MAIN)].map(
      ({ start = 0, length = 0, messageText }) => ({
        from: start,
        to: start + length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    ),
  completions: (position) =>
    (service.getCompletionsAtPosition(MAIN, position, {})?.entries ?? [])
      .filter(({ name, kindModifiers }) => !name.startsWith('__') && !kindModifiers?.includes('deprecated'))
      .map(({ name, kind }) => ({ label: name, type: kind })),
  description(position) {
    const info = service.getQuickInfoAtPosition(MAIN, position);
    return (
      info && {
        type: ts.displayPartsToString(info.displayParts),
        text: ts.displayPartsToString(info.documentation),
      }
    );
  },
  script: () =>
    ts.transpileModule(withPrinting(files.get(MAIN) ?? ''), {
      compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
    }).outputText,
};

/** Makes each statement that is followed by `// =>` print its value. */
function withPrinting(code: string): string {
  const insertions: [position: number, text: string][] = [];
  function visit(node: ts.Node): void {
    const isMarked = /^ *\/\/ =>/.test(code.slice(node.end));
    if (isMarked && ts.isExpressionStatement(node))
      insertions.push([node.getStart(), 'console.log('], [node.expression.end, ')']);
    const name = isMarked && ts.isVariableStatement(node) && node.declarationList.declarations[0]?.name;
    if (name) insertions.push([node.end, `;console.log(${name.getText()});`]);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(MAIN, code, ts.ScriptTarget.Latest, true));
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [position, inserted]) => text.slice(0, position) + inserted + text.slice(position), code);
}

onmessage = ({ data: { kind, code, position }, ports: [port] }: MessageEvent<Question>) => {
  if (files.get(MAIN) !== code) version++;
  files.set(MAIN, code);
  try {
    port?.postMessage({ answer: answers[kind](position) });
  } catch (error) {
    port?.postMessage({ failure: String(error) });
  }
};
