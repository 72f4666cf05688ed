// Runs each example in the TSDoc that shows a result, with every export in scope. The others need things of the user's,
// or the network, so only their syntax is checked.
import 'reflect-metadata';
import { readdirSync, readFileSync } from 'node:fs';
import { instanceToPlain } from 'class-transformer';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as z from 'zod';

const PARTS = [
  'class-transformer',
  'currencies',
  'decimal',
  'domain',
  'exchange',
  'format',
  'payments',
  'schema',
  'sql',
];
const modules = await Promise.all([
  import('mintmark'),
  ...PARTS.map((part) => import(`../src/${part}/index.ts`)),
]);
const SCOPE = Object.assign({ instanceToPlain, z }, ...modules);
const ZOD_SCOPE = { ...SCOPE, ...(await import('mintmark/zod')) };
const AsyncFunction = (async () => {}).constructor;

const EXAMPLES = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/@example\n([^]*?)\n *\*(?:\/| @[a-z])/g)].map(
      ([, text]) => {
        const code = text.replace(/^ *\* ?/gm, '');
        return { file, code, title: code.split('\n')[0].slice(0, 60) };
      },
    ),
  );

function show(value) {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (Object(value) !== value || Object.getPrototypeOf(value) !== Object.prototype) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, each]) => `${key}: ${show(each)}`)
    .join(', ')} }`;
}

/** Quotes and the n of a bigint are left out of the comparison. */
const plain = (text) => text.replace(/'|(?<=\d)n\b/g, '').replace(/\s/g, ' ');

it.each(EXAMPLES)('$file: $title', async ({ file, code }) => {
  const results = [];
  const statements = ts
    .createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
    .statements.map((statement) => {
      const [text, result] = [statement.getText(), /^\s*\/\/ (.*)/.exec(code.slice(statement.end))?.[1]];
      if (result === undefined || result === 'a compile error') return text;
      results.push(plain(result));
      const name =
        ts.isVariableStatement(statement) && statement.declarationList.declarations[0].name.getText();
      return name ? `${text} seen(${name});` : `seen(${statement.expression.getText()});`;
    });
  const { outputText, diagnostics } = ts.transpileModule(statements.join('\n'), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, alwaysStrict: false },
    reportDiagnostics: true,
  });
  expect(diagnostics.filter(({ file }) => file)).toEqual([]);
  if (results.length === 0) return;

  const seen = [];
  const scope = {
    ...(file.startsWith('zod') ? ZOD_SCOPE : SCOPE),
    seen: (value) => seen.push(plain(show(value))),
  };
  await new AsyncFunction(...Object.keys(scope), `{ ${outputText} }`)(...Object.values(scope));
  expect(seen).toEqual(results);
});
