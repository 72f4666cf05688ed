import type { MarkdownEnv } from 'vitepress';

interface Renderer {
  readonly utils: { escapeHtml(text: string): string };
  render(text: string, env: MarkdownEnv): string;
}

/** Renders a page for the search index. The index keeps only text, so no code is compiled or highlighted. */
export function renderForSearch(text: string, env: MarkdownEnv, markdown: Renderer): string {
  // The API report repeats every name in the reference, without the explanations.
  if (env.relativePath === 'api-report.md') return '';
  const prose = text.replace(
    /^```.*\n([^]*?)^```\r?$/gm,
    (_block, code: string) => `<pre>${markdown.utils.escapeHtml(code)}</pre>`,
  );
  // Each error code is found by itself, under the anchor of its row.
  const sections =
    env.relativePath === 'errors.md'
      ? prose.replace(/^\| `([A-Z_]+)` +\|(.*)$/gm, '\n### $1\n\n$2\n')
      : prose;
  return markdown.render(sections, env);
}

/** Ranks guides before the reference, unless the reader typed an export's name. VitePress sends it to the browser as text. */
export function boostDocument(id: string, term: string): number {
  if (!/^\/(?:reference|rules|recipes|examples)\//.test(id)) return 1;
  if (!id.startsWith('/reference/')) return 0.6;
  return id.toLowerCase().includes(`/${term}.html`) ? 1 : 0.2;
}
