// Writes TSDoc comments as Markdown.
import type { Comment, CommentDisplayPart } from 'typedoc';

/** Puts the comment's description before the code, and what it throws and its examples after it. */
export function explained(code: string, comment: Comment | undefined): string {
  if (!comment) return code;
  const tagged = (tag: `@${string}`): string[] => comment.getTags(tag).map(({ content }) => textOf(content));
  const list = (items: string[]): string => items.map((item) => `- ${item.replaceAll('\n', ' ')}`).join('\n');
  const sections = {
    Returns: tagged('@returns').join('\n\n'),
    Throws: list(
      tagged('@throws').map((text) =>
        text.replace(
          /`[A-Z]+(?:_[A-Z]+)*`/g,
          (code) => `[${code}](/errors.md#${code.slice(1, -1).toLowerCase()})`,
        ),
      ),
    ),
    // A block that is called `typescript` is not compiled. An example leaves out its imports.
    Example: tagged('@example')
      .join('\n\n')
      .replace(/^```ts$/gm, '```typescript'),
    'See also': list(tagged('@see')),
  };
  return [
    textOf(comment.summary),
    code,
    ...Object.entries(sections).flatMap(([title, text]) => (text ? [`**${title}**`, text] : [])),
  ].join('\n\n');
}

/** The comment's first sentence, in a form that fits in a table. */
export function firstSentence(comment: Comment | undefined): string {
  const text = textOf(comment?.summary ?? []).replace(/\s+/g, ' ');
  return (/^.*?\.(?= [A-Z`]|$)/.exec(text)?.[0] ?? text).replaceAll('|', '\\|');
}

function textOf(parts: readonly CommentDisplayPart[]): string {
  return parts
    .map(({ kind, text }) => {
      if (kind === 'code') return text;
      // Vue would read angle brackets as an element.
      return kind === 'inline-tag' ? `\`${text}\`` : text.replaceAll('<', '&lt;');
    })
    .join('');
}
