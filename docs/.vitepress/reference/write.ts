import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { PAGES_FOLDER, REFERENCE_SIDEBARS, TYPE_PATHS } from '../folders.js';
import { catalogueSection, isInCatalogue } from './catalogue.js';
import { firstSentence } from './comments.js';
import { exportPage } from './export-page.js';
import { type EntryPoint, type Export, GROUPS, readEntryPoints } from './exports.js';
import { namedTypes } from './named-types.js';
import { relatedPages } from './related-pages.js';

const PURPOSES: Record<string, string> = {
  mintmark: 'The three kinds of money, currencies, meanings, percentages, conversion rates and errors.',
  'mintmark/currencies': 'A catalogue of currencies that are ready to import.',
  'mintmark/exchange': 'Sources of exchange rates, with caching and fallbacks.',
  'mintmark/format': 'Formatting money for people, and reading what they type.',
  'mintmark/schema': 'Schemas that validate JSON and turn it back into money.',
  'mintmark/zod': 'Money schemas for Zod.',
  'mintmark/class-transformer': 'Money in classes that use class-transformer and class-validator.',
  'mintmark/sql': 'Database columns for money, and a store for exchange rates.',
  'mintmark/payments': 'Amounts in the forms that payment processors send and expect.',
  'mintmark/domain': 'Prices, taxes, invoices, fees, periods and balances.',
  'mintmark/decimal': 'Interest, numbers with a fixed step, and bridges to Dinero.js and scaled integers.',
  'mintmark/testing': 'Random amounts for property tests, equality, and a contract for rate sources.',
  'mintmark/eslint': 'Lint rules for the money bugs that the compiler cannot see.',
};

/** Writes a page for each entry point and for each export, and the sidebars that lead to them. */
export async function writeReference(): Promise<void> {
  const entryPoints = await readEntryPoints();
  const all = entryPoints.flatMap(({ exports }) => exports).filter((each) => !isInCatalogue(each));

  writePage('reference/index.md', overviewPage(entryPoints));
  for (const entryPoint of entryPoints)
    writePage(`${entryPoint.folder}/index.md`, entryPointPage(entryPoint));
  const hasPage = (name: string): boolean => all.some((each) => each.name === name);
  for (const each of all) {
    const sections = [
      await exportPage(each),
      await namedTypes(each.declaration, hasPage),
      relatedPages(each),
    ];
    writePage(each.route, sections.join('\n\n'));
  }

  const types = all.filter(({ group }) => group === 'Classes' || group === 'Types');
  writeFileSync(
    TYPE_PATHS,
    JSON.stringify(
      Object.fromEntries(types.map(({ name, route }) => [name, `/${route.replace(/md$/, 'html')}`])),
    ),
  );

  const sidebars = entryPoints.map((open) => [`/${open.folder}/`, sidebar(entryPoints, open)]);
  writeFileSync(
    REFERENCE_SIDEBARS,
    JSON.stringify({ ...Object.fromEntries(sidebars), '/reference/': sidebar(entryPoints) }),
  );
}

function overviewPage(entryPoints: readonly EntryPoint[]): string {
  return `# API reference

The reference has a page for each function and class, and for each type that you would write in your own code. They are grouped by the entry point that you import them
from. If you know a name, the search is the quickest way to its page.

| Entry point | What it has |
| --- | --- |
${entryPoints.map(({ name, folder }) => `| [\`${name}\`](/${folder}/index.md) | ${purposeOf(name)} |`).join('\n')}`;
}

function entryPointPage(entryPoint: EntryPoint): string {
  const tables = groupsOf(entryPoint).map(([group, exports]) => {
    const rows = exports.map(({ name, route, declaration }) => {
      const comment = declaration.comment ?? declaration.signatures?.[0]?.comment;
      return `| [\`${name}\`](/${route}) | ${firstSentence(comment)} |`;
    });
    return `## ${group}\n\n| Name | Description |\n| --- | --- |\n${rows.join('\n')}`;
  });
  const { name, exports } = entryPoint;
  return [`# ${name}`, purposeOf(name), ...tables, catalogueSection(exports)].join('\n\n');
}

/** Lists every entry point, and the exports of the one that the reader is in. */
function sidebar(entryPoints: readonly EntryPoint[], open?: EntryPoint): DefaultTheme.SidebarItem[] {
  const exportsOf = (entryPoint: EntryPoint): DefaultTheme.SidebarItem[] =>
    groupsOf(entryPoint).map(([text, exports]) => ({
      text,
      collapsed: text === 'Types',
      items: exports.map(({ name, route }) => ({ text: name, link: `/${route.replace(/\.md$/, '')}` })),
    }));
  return [
    {
      text: 'API reference',
      link: '/reference/',
      items: entryPoints.map((each) => ({
        text: each.name,
        link: `/${each.folder}/`,
        items: each === open ? exportsOf(each) : [],
      })),
    },
  ];
}

function groupsOf({ exports }: EntryPoint): [string, Export[]][] {
  return GROUPS.map((group): [string, Export[]] => [
    group,
    exports.filter((each) => each.group === group && !isInCatalogue(each)),
  ]).filter(([, members]) => members.length > 0);
}

function purposeOf(entryPoint: string): string {
  const purpose = PURPOSES[entryPoint];
  if (purpose === undefined)
    throw new Error(`Say what ${entryPoint} is for in docs/.vitepress/reference/write.ts.`);
  return purpose;
}

function writePage(route: string, text: string): void {
  const file = join(PAGES_FOLDER, route);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${text}\n`);
}
