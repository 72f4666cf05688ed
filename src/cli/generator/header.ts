import { SIGNATURE } from './render.js';
import { tokenize } from './tokenize.js';

// An import sorter moves the signature together with the import below it, so other imports may come first.
const ONLY_IMPORTS = /^(?:import (?:type )?\{ [\w ,]+ \} from \S+ (?:; )?)*$/;

/**
 * Returns the comments that were put on top of a generated module, such as a licence, ready to go on top of its next
 * version. The result is empty if there are none, and `undefined` if Mintmark did not write the file.
 */
export function headerOf(source: string): string | undefined {
  const tokens = tokenize(source);
  const signature = tokens.find(({ text }) => text.startsWith(SIGNATURE));
  if (!signature) return undefined;

  const code = tokens.filter(({ kind }) => kind !== 'comment');
  const codeAbove = code.filter(({ start }) => start < signature.start);
  if (!ONLY_IMPORTS.test(codeAbove.map(({ text }) => `${text} `).join(''))) return undefined;

  const top = source.slice(0, code[0]?.start);
  if (signature.start < top.length)
    return top.slice(0, signature.start) + top.slice(signature.start + signature.text.length).trimStart();

  const movedComments = tokens.filter(
    ({ kind, start }) => kind === 'comment' && start >= top.length && start < signature.start,
  );
  return top + movedComments.map(({ text }) => `${text}\n`).join('');
}
