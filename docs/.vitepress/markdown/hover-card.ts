import type { NodeHover } from 'twoslash';
import type { MarkdownRenderer } from 'vitepress';
import { withPublicNames } from './public-names.js';

/** The HTML that appears when the reader points at a name: its type, its description, and what it throws. */
export function hoverCard({ text, docs = '', tags = [] }: NodeHover, markdown: MarkdownRenderer): string {
  // The compiler starts with a label such as "(method)", and ends with the import if the name is imported.
  const type = withPublicNames(text)
    .replace(/^\([\w ]+\) /gm, '')
    .replace(/\n(?:import|export) \w+$/, '');
  const throws = tags.filter(([name]) => name === 'throws').map(([, when = '']) => `**Throws** ${when}`);
  const paragraphs = [...docs.split(/\n\n+/), ...throws].filter(Boolean);
  return [
    markdown.options.highlight?.(type, 'ts', ''),
    ...paragraphs.map(
      (paragraph) => `<p>${markdown.renderInline(paragraph.replace(/\{@link ([^}]*?) ?\}/g, '`$1`'))}</p>`,
    ),
  ].join('');
}
