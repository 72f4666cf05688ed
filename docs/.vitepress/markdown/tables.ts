import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';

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

/** Gives the row of each error code an anchor, which is the code in lower case. */
export function errorRows(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('error-rows', ({ tokens, env }) => {
    if ((env as MarkdownEnv).relativePath !== 'errors.md') return;
    for (const [index, token] of tokens.entries()) {
      const code = /^`([A-Z_]+)`$/.exec(tokens[index + 2]?.content ?? '')?.[1];
      if (token.type === 'tr_open' && code) token.attrSet('id', code.toLowerCase());
    }
  });
}
