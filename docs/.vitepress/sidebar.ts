import type { DefaultTheme } from 'vitepress';
import { PAGES, titleOf } from './pages.js';

/** The sections of the manual, each with its pages in reading order. A name that ends in a slash is a whole folder. */
const SECTIONS: Record<string, readonly string[]> = {
  'Start here': ['overview', 'getting-started', 'playground', 'migrating'],
  'Model money': ['model', 'meanings', 'run-time-currencies', 'generator', 'glossary'],
  Calculate: ['rounding', 'domain', 'invoices', 'fees', 'usage', 'interest', 'decimal'],
  'Convert currencies': ['exchange', 'rate-sources', 'rate-store'],
  'Show, send and store': ['text', 'json', 'sql', 'payments'],
  'Catch mistakes': ['checks', 'errors'],
  'Lint rules': ['rules/'],
  Recipes: ['recipes/'],
  Examples: ['examples/'],
  'The project': ['performance', 'architecture', 'changelog', 'contributing', 'api-report'],
};

/** Titles for the pages whose own heading would say too little in the sidebar. */
const TITLES: Record<string, string> = { 'overview.md': 'Overview' };

export function manualSidebar(): DefaultTheme.SidebarItem[] {
  return Object.entries(SECTIONS).map(([text, names]) => ({
    text,
    collapsed: names.some((name) => name.endsWith('/')),
    items: names.flatMap(itemsOf),
  }));
}

function itemsOf(name: string): DefaultTheme.SidebarItem[] {
  const index = `${name}index.md`;
  return PAGES.filter(({ route }) => (name.endsWith('/') ? route.startsWith(name) : route === `${name}.md`))
    .sort((a, b) => Number(b.route === index) - Number(a.route === index))
    .map((page) => ({
      text: TITLES[page.route] ?? titleOf(page),
      link: `/${page.route.replace(/(?:\bindex)?\.md$/, '')}`,
    }));
}
