import ts from 'typescript';

const MARKER = /\/\/ (=>|throws|compile error:) (.*?)(?: \/\/ reported: .*)?$/;

/** What a page's program checks itself with. A value is shown as text, and a list in brackets. */
const HARNESS = [
  "const $show = (value: unknown): string => Array.isArray(value) ? `[${value.map($show).join(', ')}]` : String(value).replace(/[\\u00A0\\u202F]/g, ' ');",
  'const $seen = (line: number, value: unknown) => console.log(JSON.stringify([line, $show(value)]));',
  'const $never = (): boolean => Math.random() > 1; export { $seen, $never };',
].join(' ');

/** The code blocks of a page in one language. */
export function blocksOf(page, language) {
  return [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm'))].map(
    ({ 1: code, index }) => ({
      code,
      line: page.slice(0, index).split('\n').length + 1,
    }),
  );
}

/** The lint reports that a page announces, as "line: rule". */
function reportsOf(lines) {
  return lines.flatMap((text, index) =>
    (/\/\/ reported: ([a-z, -]+)/.exec(text)?.[1].match(/[a-z-]+/g) ?? []).map(
      (rule) => `${index + 1}: ${rule}`,
    ),
  );
}

/**
 * A page's TypeScript blocks as one program, with each statement on its line of the page. A marked statement
 * prints its line and what it gave, or for a compile error is not run.
 */
export function programOf(page) {
  const lines = page.split('\n').map(() => '');
  for (const { code, line } of blocksOf(page, 'ts'))
    code.split('\n').forEach((text, offset) => (lines[line + offset - 1] = text));
  const source = ts.createSourceFile('page.ts', lines.join('\n'), ts.ScriptTarget.Latest, true);
  const lineAt = (position) => source.getLineAndCharacterOfPosition(position).line + 1;

  const program = {
    text: source.text,
    results: [],
    errorLines: [],
    wrongLines: [],
    reports: reportsOf(lines),
  };
  for (const statement of source.statements.toReversed()) {
    const line = lineAt(statement.end);
    const [, marker, expected] = MARKER.exec(lines[line - 1]) ?? [];
    if (!marker) continue;

    const code = statement.getText();
    const rewritten = {
      '=>': ts.isVariableStatement(statement)
        ? `${code} $seen(${line}, ${statement.declarationList.declarations[0].name.getText()});`
        : `$seen(${line}, ${code.replace(/;$/, '')});`,
      throws: `try { ${code} } catch (error) { $seen(${line}, (error as { code: string }).code); }`,
      'compile error:': `if ($never()) { ${code} }`,
    }[marker];
    program.text =
      program.text.slice(0, statement.getStart()) + rewritten + program.text.slice(statement.end);
    if (marker !== '=>') {
      for (let each = lineAt(statement.getStart()); each <= line; each++) program.wrongLines.push(each);
    }
    if (marker === 'compile error:') program.errorLines.unshift(line);
    else program.results.unshift([line, expected]);
  }

  if (
    program.results.length + program.errorLines.length !==
    lines.filter((text) => MARKER.test(text)).length
  ) {
    throw new Error('A result is shown on a line that ends no top-level statement, so it cannot be checked.');
  }
  return { ...program, text: HARNESS + program.text };
}
