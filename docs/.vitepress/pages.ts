import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES_FOLDER, REPOSITORY } from './folders.js';

/** A Markdown file of the repository that is also a page of the site. */
export interface Page {
  /** Its path in the repository, such as `docs/model.md`. */
  readonly source: string;
  /** Its path in the site, such as `model.md`. */
  readonly route: string;
}

/** The Markdown files at the top of the repository, and all those under `docs` and `examples`. */
export const PAGES: readonly Page[] = [
  ...readdirSync(REPOSITORY).filter((name) => name.endsWith('.md')),
  ...markdownUnder('docs'),
  ...markdownUnder('examples'),
].map((source) => ({ source, route: routeOf(source) }));

export function textOf({ source }: Page): string {
  return readFileSync(join(REPOSITORY, source), 'utf8').replaceAll('\r\n', '\n');
}

/** The page's first heading, as plain text. */
export function titleOf(page: Page): string {
  return (/^# (.*)$/m.exec(textOf(page))?.[1] ?? page.source).replaceAll('`', '');
}

/** Copies the page to where VitePress reads it. */
export function copyPage({ source, route }: Page): void {
  cpSync(join(REPOSITORY, source), join(PAGES_FOLDER, route));
}

function markdownUnder(folder: string): string[] {
  return readdirSync(join(REPOSITORY, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return markdownUnder(path);
      return path.endsWith('.md') ? [path] : [];
    });
}

function routeOf(source: string): string {
  if (source === 'README.md') return 'overview.md';
  return source
    .replace(/^docs\//, '')
    .replace(/README\.md$/, 'index.md')
    .toLowerCase();
}
