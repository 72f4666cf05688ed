import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { IMPORTABLE } from '../playground/entry-points.js';
import { hashOf } from '../playground/link.js';

/** The pages whose first example stands alone. */
const PAGES =
  /^(?:index|overview|getting-started|model|meanings|rounding|invoices|fees|usage|interest|text)\.md$/;

/** Puts a link under the first example of the main pages, which opens that example in the playground. */
export function playgroundLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('playground-links', ({ tokens, env, Token }) => {
    const index = tokens.findIndex(({ type, info }) => type === 'fence' && info === 'ts');
    const code = tokens[index]?.content;
    if (code === undefined || !PAGES.test((env as MarkdownEnv).relativePath)) return;
    if ([...code.matchAll(/ from '(.*)'/g)].some(([, name = '']) => !IMPORTABLE.includes(name))) return;
    const content = `<p><a href="/playground.html${hashOf(code)}">Open this example in the playground</a></p>`;
    tokens.splice(index + 1, 0, Object.assign(new Token('html_block', '', 0), { content }));
  });
}
