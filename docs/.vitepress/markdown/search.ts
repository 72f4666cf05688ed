import type { MarkdownEnv } from 'vitepress';

interface Renderer {
  readonly utils: { escapeHtml(text: string): string };
  render(text: string, env: MarkdownEnv): string;
}

/** Renders a page for the search index. The index keeps only text, so no code is compiled or highlighted. */
export function renderForSearch(text: string, env: MarkdownEnv, markdown: Renderer): string {
  // The compatibility report repeats every name in the reference, without the explanations.
  if (env.relativePath === 'api-report.md') return '';
  const prose = text.replace(
    /^```.*\n([^]*?)^```\r?$/gm,
    (_block, code: string) => `<pre>${markdown.utils.escapeHtml(code)}</pre>`,
  );
  return markdown.render(prose, env);
}
