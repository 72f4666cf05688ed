import { renderMermaidSVG } from 'beautiful-mermaid';
import type { MarkdownRenderer } from 'vitepress';

const COLORS = { bg: 'var(--vp-c-bg)', fg: 'var(--vp-c-text-1)', transparent: true };

/** Draws each Mermaid block while the site is built, so that the reader's browser needs no library for it. */
export function diagrams(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('diagrams', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== 'fence' || token.info !== 'mermaid') continue;
      // The column of text is narrow, so a chart that runs from left to right is drawn from the top down.
      const chart = token.content.replace(/^flowchart LR/, 'flowchart TD');
      // The drawing's style sheet would load a font from another host. The theme has the rules that it needs.
      const drawing = renderMermaidSVG(chart, COLORS).replace(/<style>[^]*?<\/style>/g, '');
      token.type = 'html_block';
      token.content = `<figure class="diagram" v-pre>${drawing}</figure>\n`;
    }
  });
}
