import type { NodeHover } from 'twoslash';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { PAGES } from '../pages.js';
import { compilePage, compileRecipe, type Finding } from './compile-page.js';
import { hoverCard } from './hover-card.js';
import type { Transformer } from './member-highlighting.js';

/** A stretch of code that is wrapped in an element with these attributes. */
interface Mark {
  readonly start: number;
  readonly end: number;
  readonly properties: Record<string, string | number>;
}

interface Annotations {
  readonly marks: readonly Mark[];
  readonly errors: readonly { line: number; message: string }[];
}

/**
 * Adds Twoslash's findings to the plain `ts` blocks of the manual. The plugin compiles a page when it is parsed, and
 * the transformer marks each block while it is highlighted. A name only carries the number of its hover card. The
 * cards are in the page's data, each of them once, which keeps the HTML small.
 */
export function codeAnnotations(): {
  plugin: (markdown: MarkdownRenderer) => void;
  transformer: Transformer;
} {
  /** The annotations of the block that is being highlighted. */
  let current: Annotations | undefined;

  function plugin(markdown: MarkdownRenderer): void {
    const annotationsOf = new WeakMap<object, Annotations>();
    const renderedCards = new Map<string, string>();

    function cardOf(hover: NodeHover): string {
      const key = JSON.stringify([hover.text, hover.docs, hover.tags]);
      const card = renderedCards.get(key) ?? hoverCard(hover, markdown);
      renderedCards.set(key, card);
      return card;
    }

    markdown.core.ruler.push('twoslash', (state) => {
      const env = state.env as MarkdownEnv;
      const page = PAGES.find(({ route }) => route === env.relativePath);
      const fences = state.tokens.filter(
        ({ type, info, level }) => type === 'fence' && info === 'ts' && !level,
      );
      if (!page || fences.length === 0) return;

      const blocks = fences.map(({ content, map }) => ({
        code: content.trimEnd(),
        line: (map?.[0] ?? 0) + 1,
      }));
      const findings = page.route.startsWith('recipes/')
        ? compileRecipe(blocks)
        : compilePage(page.source, blocks);
      const cards: string[] = [];
      const numberOf = (hover: NodeHover): number => {
        const card = cardOf(hover);
        return cards.includes(card) ? cards.indexOf(card) : cards.push(card) - 1;
      };
      fences.forEach((fence, index) => annotationsOf.set(fence, annotate(findings[index] ?? [], numberOf)));
      env.frontmatter = { ...env.frontmatter, hoverCards: cards };
    });

    const renderFence = markdown.renderer.rules.fence;
    markdown.renderer.rules.fence = (tokens, index, ...rest) => {
      current = annotationsOf.get(tokens[index] ?? {});
      try {
        return renderFence?.(tokens, index, ...rest) ?? '';
      } finally {
        current = undefined;
      }
    };
  }

  const transformer: Transformer = {
    name: 'twoslash',
    preprocess(_code, options) {
      if (current) options.decorations = current.marks.map((mark) => ({ ...mark, alwaysWrap: true }));
    },
    // This runs after the marks are placed, so the messages do not shift them.
    postprocess(html) {
      if (!current?.errors.length) return html;
      const lines = html.replace(/<\/code><\/pre>$/, '').split('\n');
      for (const { line, message } of current.errors)
        lines[line] += `<span class="compiler-error vp-copy-ignore">${escapeHtml(message)}</span>`;
      return `${lines.join('\n')}</code></pre>`;
    },
  };

  return { plugin, transformer };
}

function annotate(findings: readonly Finding[], numberOf: (hover: NodeHover) => number): Annotations {
  const errors = findings.filter((finding) => finding.type === 'error');
  const marks = findings.map((finding) => ({
    start: finding.start,
    end: finding.start + finding.length,
    properties: finding.type === 'hover' ? { 'data-hover': numberOf(finding) } : { class: 'refused' },
  }));
  return {
    marks,
    errors: errors.map(({ line, code, text }) => ({ line, message: `error TS${code}: ${text}` })),
  };
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
