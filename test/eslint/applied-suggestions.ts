import ts from 'typescript';
import { onTestFinished } from 'vitest';
import mintmark from 'mintmark/eslint';
import { lint } from './tester.js';

/** The source code that the tester lints for some code, with its program. */
function sourceOf(code) {
  let source;
  const create = ({ sourceCode }) => {
    source = sourceCode;
    return {};
  };
  Object.assign(mintmark.rules ?? {}, { 'capture-source': { create } });
  // Test files share their modules, so the plugin must be left as it was.
  onTestFinished(() => void Reflect.deleteProperty(mintmark.rules, 'capture-source'));
  lint('capture-source', code);
  return source;
}

/** The code after the first suggestion of the rule's first report has been applied. */
export function withSuggestion(rule, code) {
  const { range, text } = lint(rule, code)[0].suggestions[0].fix;
  const file = sourceOf(code).text;
  return file.slice(file.length - code.length, range[0]) + text + file.slice(range[1]);
}

/** What the compiler says of the code, apart from the tester's own declarations. */
export function typeErrors(code) {
  const { ast, text, parserServices } = sourceOf(code);
  return parserServices.program
    .getSemanticDiagnostics(parserServices.esTreeNodeToTSNodeMap.get(ast))
    .filter(({ start }) => start >= text.length - code.length)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}
