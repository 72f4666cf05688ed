import type { MarkdownRenderer } from 'vitepress';

const LONG_TEXT = 60;

/** Marks the cells that hold a long text, so that the theme can keep a phone from squeezing it to one word a line. */
export function longCells(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('long-cells', ({ tokens }) => {
    for (const [index, token] of tokens.entries()) {
      if (token.type !== 'td_open') continue;
      const text = (tokens[index + 1]?.children ?? []).map(({ content }) => content).join('');
      if (text.length > LONG_TEXT) token.attrJoin('class', 'long');
    }
  });
}
