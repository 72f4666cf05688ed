import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

// A question mark after a space is a parameter in SQL.
const SENTENCE_END = /(?:\.|(?<![ (])\?)["')]?\s*$/;
const ANY_VALUE = '\0';

/** The text of a string or a template, with a marker in the place of each value. Other nodes have none. */
function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    .map(({ text }) => text)
    .join(ANY_VALUE);
}

function patternOf(text) {
  const pieces = text.trim().split(ANY_VALUE);
  return new RegExp(pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('[^]*'));
}

function sentencesInFile(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  const found = [];
  const visit = (node) => {
    // Sentences in types are for the compiler. test/package/compiler-messages.txt keeps those.
    if (ts.isLiteralTypeNode(node)) return;
    const text = textOf(node);
    const words = text?.match(/[a-z]{2,}/gi) ?? [];
    const hasFullStop = SENTENCE_END.test(text?.replaceAll(ANY_VALUE, '') ?? '');
    if (words.length >= 3 && text.includes(' ') && hasFullStop) {
      const { line } = source.getLineAndCharacterOfPosition(node.getStart());
      found.push({ place: `${file}:${line + 1}`, pattern: patternOf(text) });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** Each sentence that is written in the code of a folder, with its place and a pattern that finds it in a message. */
export function sentencesIn(folder, exceptFiles = []) {
  return readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name}`)
    .filter((file) => file.endsWith('.ts') && !exceptFiles.includes(file))
    .flatMap(sentencesInFile);
}
