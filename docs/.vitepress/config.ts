import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type DefaultTheme, defineConfig, type Plugin } from 'vitepress';
import {
  GENERATED,
  PAGES_FOLDER,
  REFERENCE_SIDEBARS,
  REPOSITORY,
  SITE_FOLDER,
  TYPE_PATHS,
} from './folders.js';
import { codeAnnotations } from './markdown/code-annotations.js';
import { diagrams } from './markdown/diagrams.js';
import { githubSlug, literalBraces, repositoryLinks } from './markdown/github.js';
import { memberHighlighting } from './markdown/member-highlighting.js';
import { playgroundLinks } from './markdown/playground-links.js';
import { boostDocument, renderForSearch } from './markdown/search.js';
import { errorRows, longCells } from './markdown/tables.js';
import { typeLinks } from './markdown/type-links.js';
import { copyPage, PAGES } from './pages.js';
import { manualSidebar } from './sidebar.js';

const { description, version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8')) as {
  description: string;
  version: string;
};
const referenceSidebars = JSON.parse(readFileSync(REFERENCE_SIDEBARS, 'utf8')) as DefaultTheme.SidebarMulti;
const typePaths = JSON.parse(readFileSync(TYPE_PATHS, 'utf8')) as Record<string, string>;

const COIN = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="16" fill="#0b7a5c"/>' +
    '<g fill="none" stroke="#fff" stroke-linecap="round" stroke-linejoin="round"><circle cx="16" cy="16" r="13"/>' +
    '<path d="M10.5 21V11l5.5 7 5.5-7v10" stroke-width="2.4"/></g></svg>',
)}`;

/** While the site is served, an edit to a page reaches the copy that VitePress reads. */
const copyEditedPages: Plugin = {
  name: 'copy-edited-pages',
  configureServer({ watcher }) {
    const pages = new Map(PAGES.map((page) => [join(REPOSITORY, page.source), page]));
    watcher.add([...pages.keys()]).on('change', (file) => {
      const page = pages.get(file);
      if (page) copyPage(page);
    });
  },
};

const annotations = codeAnnotations();

export default defineConfig({
  title: 'Mintmark',
  description,
  lang: 'en',
  head: [['link', { rel: 'icon', href: COIN }]],
  srcDir: PAGES_FOLDER,
  outDir: SITE_FOLDER,
  cacheDir: join(GENERATED, 'cache'),
  metaChunk: true,
  // The search index is one large file, which loads only when the reader opens the search.
  vite: { plugins: [copyEditedPages], build: { chunkSizeWarningLimit: 2000 } },
  markdown: {
    attrs: { disable: true },
    anchor: { slugify: githubSlug },
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    codeTransformers: [annotations.transformer, memberHighlighting, typeLinks(typePaths)],
    config: (markdown) =>
      markdown
        .use(repositoryLinks)
        .use(literalBraces)
        .use(diagrams)
        .use(longCells)
        .use(errorRows)
        .use(annotations.plugin)
        .use(playgroundLinks),
  },
  themeConfig: {
    logo: { src: COIN, alt: '' },
    nav: [
      { text: 'Manual', link: '/overview', activeMatch: '^/(?!reference/|examples/|changelog|playground|$)' },
      { text: 'Playground', link: '/playground' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Examples', link: '/examples/', activeMatch: '^/examples/' },
      { text: `v${version}`, link: '/changelog' },
    ],
    sidebar: { ...referenceSidebars, '/': manualSidebar() },
    outline: [2, 3],
    footer: { message: 'Mintmark is released under the MIT licence.' },
    search: {
      provider: 'local',
      options: {
        miniSearch: { searchOptions: { combineWith: 'AND', boostDocument } },
        _render: renderForSearch,
      },
    },
  },
});
