import type { MarkdownOptions } from 'vitepress';

export type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];

/** Highlights a block that is opened with `typescript member` as if it stood inside a class. */
export const memberHighlighting: Transformer = {
  name: 'member-highlighting',
  preprocess(_code, options) {
    if (options.meta?.__raw === 'member') options.grammarContextCode = 'declare class Owner {';
  },
};
