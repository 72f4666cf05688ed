import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { REPOSITORY, SITE_FOLDER } from '../../docs/.vitepress/folders.js';
import { PAGES, textOf } from '../../docs/.vitepress/pages.js';
import { DESKTOP, open, origin, PHONE } from './browser.js';

const FILES = readdirSync(SITE_FOLDER, { recursive: true }).map((name) => `/${name.replaceAll(sep, '/')}`);
const PATHS = FILES.filter((path) => path.endsWith('.html') && path !== '/404.html');
const ERROR_CODES = readFileSync('docs/errors.md', 'utf8').match(/(?<=^\| `)[A-Z_]+/gm);
const SEARCHES = [
  ['formatMoney', /^\/reference\/format\/formatMoney\.html/],
  ['RoundedMoney lessThan', /^\/reference\/mintmark\/RoundedMoney\.html#lessthan$/],
  ['no-round-trip', /^\/rules\/no-round-trip\.html/],
  ['cash rounding', /^\/rounding\.html/],
  ['rounding mode', /^\/rounding\.html/],
  ...ERROR_CODES.map((code) => [code, new RegExp(`^/errors.html#${code.toLowerCase()}$`)]),
  ['Swiss franc', /^\/reference\/currencies\//],
];
const pathOf = ({ route }) => `/${route.replace(/\.md$/, '.html')}`;
const fileAt = (path) => readFileSync(join(SITE_FOLDER, path), 'utf8');

/** What Chromium finds in the HTML of each page, by its path. */
let documents;

/** This runs in the browser. */
async function readDocument(path) {
  const html = new DOMParser().parseFromString(await (await fetch(path)).text(), 'text/html');
  const all = (selector, read) => [...html.querySelectorAll(selector)].map(read);
  const urlOf = (element) =>
    new URL(element.getAttribute('href') ?? element.getAttribute('src'), location.origin + path).href;
  return {
    ids: all('[id]', ({ id }) => id),
    links: all('a[href]', urlOf),
    sidebar: all('.VPSidebar a[href]', urlOf),
    resources: all('link[href], [src]', urlOf),
    errors: all('.compiler-error', ({ textContent }) => textContent),
    codes: all('.vp-doc td code', ({ textContent }) => textContent),
    typeLinks: all('.vp-doc pre a', urlOf),
    hovers: all('[data-hover]', ({ textContent }) => textContent),
    members: all('.vp-doc h3', ({ id }) => id),
    text: html.querySelector('.vp-doc').textContent,
  };
}

function targetOf(url) {
  const { pathname, hash } = new URL(url);
  return {
    path: pathname.replace(/\/$/, '/index.html'),
    anchor: hash.startsWith('#code=') ? '' : decodeURIComponent(hash.slice(1)),
  };
}

beforeAll(async () => {
  const page = await open('/');
  documents = new Map(
    await Promise.all(PATHS.map(async (path) => [path, await page.evaluate(readDocument, path)])),
  );
});

describe('finding a page', () => {
  it('has every Markdown file under docs and examples as a page', () => {
    const tracked = execSync('git ls-files "docs/*.md" "examples/*.md"', { encoding: 'utf8' });
    expect(PAGES.map(({ source }) => source)).toEqual(expect.arrayContaining(tracked.trim().split('\n')));
    expect(PATHS).toEqual(expect.arrayContaining(PAGES.map(pathOf)));
  });

  it('lists every page in its own sidebar, but for the home page', () => {
    const unlisted = [...documents].filter(
      ([path, { sidebar }]) => !sidebar.some((url) => targetOf(url).path === path),
    );
    expect(unlisted.map(([path]) => path)).toEqual(['/index.html']);
  });

  it('has no link to a missing page or anchor', () => {
    const broken = [...documents].flatMap(([from, { links }]) =>
      links
        .filter((url) => url.startsWith(origin))
        .map(targetOf)
        .filter(
          ({ path, anchor }) => !documents.has(path) || (anchor && !documents.get(path).ids.includes(anchor)),
        )
        .map(({ path, anchor }) => `${from} links to ${path}#${anchor}`),
    );
    expect(broken).toEqual([]);
  });

  it('offers the right page among the first three for a search, and opens it on a click', async () => {
    // A new tab downloads the site and its search index again. So the searches share one tab.
    const page = await open('/');
    const input = page.locator('#localsearch-input');
    const results = page.locator('.VPLocalSearchBox a.result');
    for (const [query, expected] of SEARCHES) {
      await page.getByRole('button', { name: 'Search' }).click();
      await input.clear();
      await results.first().waitFor({ state: 'detached' });
      await input.fill(query);
      await results.first().waitFor();
      const links = await results.evaluateAll((all) =>
        all.slice(0, 3).map((link) => link.getAttribute('href')),
      );
      expect.soft(links, query).toContainEqual(expect.stringMatching(expected));

      await results.first().click();
      await page.waitForURL(origin + links[0]);
    }
  });

  it('goes on from the heading that was found, after a search by keyboard', async () => {
    const page = await open('/');
    await page.keyboard.press('Control+k');
    await page.locator('#localsearch-input').fill('cash rounding');
    await page.locator('.VPLocalSearchBox a.result').first().waitFor();
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => location.hash === `#${document.activeElement.id}`);
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.closest('.vp-doc') !== null)).toBe(true);
  });
});

describe('code', () => {
  it.each([
    ['hover', DESKTOP],
    ['tap', PHONE],
  ])('shows the type and the description of a name on %s', async (action, device) => {
    const page = await open('/', device);
    const name = page.locator('[data-hover]', { hasText: /^round$/ });
    await name.scrollIntoViewIfNeeded();
    await name[action]();
    const card = page.getByRole('tooltip');
    expect(await card.locator('pre').innerText()).toMatch(/\.round\(.*\): RoundedMoney<"EUR">/);
    expect(await card.locator('p').first().innerText()).toMatch(/round/i);

    const { x, width } = await card.boundingBox();
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(device.viewport.width);
    await page.keyboard.press('Escape');
    await card.waitFor({ state: 'detached' });
  });

  it("shows the compiler's own message under a line that does not compile", async () => {
    const page = await open('/');
    expect(await page.locator('.line:has(.refused) + .compiler-error').first().innerText()).toMatch(
      /^error TS\d+: Argument of type 'PreciseMoney<"USD">' is not assignable/,
    );
  });

  it('has types on hover in the recipes too, and no card shows raw TSDoc or an internal class', () => {
    expect(documents.get('/recipes/storage.html').hovers).toContain('columnsFor');
    const guides = FILES.filter((path) =>
      /^\/assets\/(?!reference|api-report).*\.md\..*\.lean\.js$/.test(path),
    );
    expect(guides.length).toBeGreaterThan(50);
    expect(guides.filter((path) => /\{@link|\bScaledAmount/.test(fileAt(path)))).toEqual([]);
  });

  it('shows a message for every marked line outside the recipes', () => {
    const lacking = PAGES.filter((page) => !page.route.startsWith('recipes/')).filter((page) => {
      const marked = textOf(page).match(/; \/\/ compile error:/g) ?? [];
      return documents.get(pathOf(page)).errors.length < marked.length;
    });
    expect(lacking).toEqual([]);
  });
});

describe('the reference', () => {
  it('has a page, or a row in the catalogue, for every export in the API report', () => {
    const lists = [...readFileSync('api-report.md', 'utf8').matchAll(/^## (\S+)[^]*?^export \{([^}]*)\}/gm)];
    const missing = lists.flatMap(([, entryPoint, list]) => {
      const folder = `/reference/${entryPoint.replace('mintmark/', '')}`;
      return list
        .match(/\b(?!type\b)\w+/g)
        .filter(
          (name) =>
            !['', 'types/', 'constants/'].some((part) => documents.has(`${folder}/${part}${name}.html`)),
        )
        .filter((name) => !documents.get('/reference/currencies/index.html').codes.includes(name));
    });
    expect(lists.length).toBeGreaterThan(0);
    expect(missing).toEqual([]);
  });

  it('lists inherited methods with the types that they have in the class', () => {
    const { members, text } = documents.get('/reference/mintmark/RoundedMoney.html');
    expect(members).toEqual(expect.arrayContaining(['add', 'lessthan', 'allocate', 'split']));
    expect(text).toContain('lessThan(other: RoundedMoney<C>): boolean');
  });

  it('links the types in a signature, and each error code to its row', () => {
    const { typeLinks, links } = documents.get('/reference/mintmark/RoundedMoney.html');
    expect(typeLinks).toContain(`${origin}/reference/mintmark/types/RoundingMode.html`);
    expect(links).toContain(`${origin}/errors.html#inexact`);
  });

  it.each([
    ['mintmark/RoundedMoney', 'AllocationOptions', 'Which parts get the units that are left over'],
    ['domain/applyTaxes', 'ApplyTaxesOptions', 'Whether the amount already includes the taxes'],
    ['domain/types/InvoiceTotals', 'VatSubtotal', 'readonly vat: RoundedMoney<C>'],
    ['sql/sqlRateStore', 'SqlRateStoreOptions', 'The name of the table'],
  ])('shows on the page %s the type %s, which has no page', (page, name, member) => {
    expect(PATHS.filter((path) => path.endsWith(`/${name}.html`))).toEqual([]);
    expect(documents.get(`/reference/${page}.html`).text).toContain(member);
  });

  it('hides what is meant for the compiler, the linter or the library itself', () => {
    const leaks = [...documents]
      .filter(([path]) => path.startsWith('/reference/'))
      .filter(([, { text }]) =>
        /@(?:rounds|majorUnits|minorUnits|internal|hidden)|readonly '?__|compiler only/.test(text),
      );
    expect(leaks.map(([path]) => path)).toEqual([]);
  });
});

describe('the whole site', () => {
  it('refers to no script, style, font or image on another host', () => {
    const inPages = [...documents.values()].flatMap(({ resources }) => resources);
    expect(inPages.filter((url) => !url.startsWith(origin) && !url.startsWith('data:'))).toEqual([]);
    const styled = FILES.filter((path) => /\.(?:css|html)$/.test(path));
    expect(styled.filter((path) => /(?:url\(|@import )["']?(?:https?:)?\/\//.test(fileAt(path)))).toEqual([]);
  });

  it('does not reveal the folder in which it was built', () => {
    const texts = FILES.filter((path) => /\.(?:js|html)$/.test(path));
    expect(texts.filter((path) => fileAt(path).includes(`${REPOSITORY}dist`))).toEqual([]);
  });

  it.each([
    ['no page scrolls sideways on a phone', PHONE, 'html', PATHS],
    [
      'no code or table of the manual scrolls sideways at 1280 pixels',
      DESKTOP,
      '.vp-doc :is(pre, table)',
      PAGES.map(pathOf),
    ],
  ])('opens every page without an error, and %s', async (_, device, selector, paths) => {
    const page = await open('/', device);
    const tooWide = [];
    for (const path of paths) {
      // The site's own router is much quicker than loading each page anew.
      const overflow = await page.evaluate(
        async ([target, parts]) => {
          const { provides } = document.querySelector('#app').__vue_app__._context;
          const router = Object.getOwnPropertySymbols(provides)
            .map((key) => provides[key])
            .find((each) => each?.go);
          await router.go(target);
          await new Promise((resolve) => setTimeout(resolve));
          if (router.route.data.isNotFound) throw new Error(`${target} did not load.`);
          return Math.max(
            ...[...document.querySelectorAll(parts)].map((part) => part.scrollWidth - part.clientWidth),
          );
        },
        [path, selector],
      );
      if (overflow > 0) tooWide.push(path);
    }
    expect(tooWide).toEqual([]);
  });
});
