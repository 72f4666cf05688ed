// The pages are written for GitHub. These plugins make VitePress read them in the same way.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { REPOSITORY } from '../folders.js';
import { PAGES } from '../pages.js';

/** The anchor that GitHub gives a heading. */
export function githubSlug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/**
 * Points each relative link at the place that its target has in the site. A link to a file that is not a page, such
 * as a source file, becomes plain text. A link to nothing is an error.
 */
export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const page = PAGES.find(({ route }) => route === (env as MarkdownEnv).relativePath);
    if (!page) return;

    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inline.entries()) {
      const href = token.attrGet('href');
      if (token.type !== 'link_open' || href === null || /^(?:#|[a-z]+:)/.test(href)) continue;

      const [path = '', anchor] = href.split('#');
      const file = posix.join(posix.dirname(page.source), decodeURIComponent(path));
      const target = PAGES.find(({ source }) => source === file || source === posix.join(file, 'README.md'));
      if (target) {
        token.attrSet('href', `/${target.route}${anchor === undefined ? '' : `#${anchor}`}`);
      } else if (existsSync(join(REPOSITORY, file))) {
        const close = inline.slice(index).find(({ type }) => type === 'link_close');
        for (const end of [token, close]) if (end) Object.assign(end, { type: 'text', content: '' });
      } else {
        throw new Error(`${page.source} links to ${href}, which does not exist.`);
      }
    }
  });
}

/** Keeps Vue from evaluating double braces in inline code. */
export function literalBraces(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('literal-braces', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? []))
      if (token.type === 'code_inline' && token.content.includes('{{')) token.attrSet('v-pre', '');
  });
}
