import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve, sep } from 'node:path';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { REPOSITORY, SITE_FOLDER } from '../../docs/.vitepress/folders.js';
import { PAGES, textOf } from '../../docs/.vitepress/pages.js';
import { serveFolder } from './static-server.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];
const DESKTOP = { viewport: { width: 1440, height: 900 } };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

const FILES = readdirSync(SITE_FOLDER, { recursive: true }).map((name) => `/${name.replaceAll(sep, '/')}`);
const PATHS = FILES.filter((path) => path.endsWith('.html') && path !== '/404.html');
const pathOf = ({ route }) => `/${route.replace(/\.md$/, '.html')}`;
const fileAt = (path) => readFileSync(join(SITE_FOLDER, path), 'utf8');

let browser;
let origin;
/** What Chromium finds in the HTML of each page, by its path. */
let documents;
/** The failed requests, the requests to other hosts and the script errors of the current test. */
const problems = [];

async function open(path, device = DESKTOP) {
  const page = await browser.newPage(device);
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      problems.push(`A request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on('response', (response) => response.ok() || problems.push(`Not found: ${response.url()}`));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(origin + path);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  return page;
}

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
    members: all('.vp-doc h3', ({ id }) => id),
    text: html.querySelector('.vp-doc').textContent,
  };
}

function targetOf(url) {
  const { pathname, hash } = new URL(url);
  return { path: pathname.replace(/\/$/, '/index.html'), anchor: decodeURIComponent(hash.slice(1)) };
}

beforeAll(async () => {
  const server = await serveFolder(SITE_FOLDER);
  origin = server.origin;
  const { chromium } = createRequire(resolve('docs/package.json'))('playwright-core');
  browser = await chromium.launch({
    executablePath: execSync('command -v "${CHROMIUM:-chromium}"', { encoding: 'utf8' }).trim(),
    args: FLAGS,
    // Chromium does not start its sandbox as root.
    chromiumSandbox: process.getuid?.() !== 0,
  });

  const page = await open('/');
  documents = new Map(
    await Promise.all(PATHS.map(async (path) => [path, await page.evaluate(readDocument, path)])),
  );
  return async () => {
    await browser.close();
    server.close();
  };
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(problems.splice(0)).toEqual([]);
});

describe('finding a page', () => {
  it('has every Markdown file under docs and examples as a page', () => {
    const tracked = execSync('git ls-files "docs/*.md" "examples/*.md"', { encoding: 'utf8' });
    expect(PAGES.map(({ source }) => source)).toEqual(expect.arrayContaining(tracked.trim().split('\n')));
    expect(PATHS).toEqual(expect.arrayContaining(PAGES.map(pathOf)));
  });

  it('lists every page but the home page in its own sidebar', () => {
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

  it.each([
    ['formatMoney', /^\/reference\/format\/formatMoney\.html/],
    ['RoundedMoney lessThan', /^\/reference\/mintmark\/RoundedMoney\.html#lessthan$/],
    ['no-round-trip', /^\/rules\/no-round-trip\.html/],
    ['cash rounding', /^\/rounding\.html/],
    ['Swiss franc', /^\/reference\/currencies\//],
  ])('offers the right page among the first three for a search for %s', async (query, expected) => {
    const page = await open('/');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(query);
    const results = page.locator('.VPLocalSearchBox a.result');
    await results.first().waitFor();
    const links = await results.evaluateAll((all) =>
      all.slice(0, 3).map((link) => link.getAttribute('href')),
    );
    expect(links).toContainEqual(expect.stringMatching(expected));

    await results.first().click();
    await page.waitForURL(origin + links[0]);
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

  it('shows a message for every marked line outside the recipes', () => {
    const lacking = PAGES.filter((page) => !page.route.startsWith('recipes/')).filter((page) => {
      const marked = textOf(page).match(/; \/\/ compile error:/g) ?? [];
      return documents.get(pathOf(page)).errors.length < marked.length;
    });
    expect(lacking).toEqual([]);
  });
});

describe('the reference', () => {
  it('has a page, or a row in the catalogue, for every export in the compatibility report', () => {
    const lists = [...readFileSync('api-report.md', 'utf8').matchAll(/^## (\S+)[^]*?^export \{([^}]*)\}/gm)];
    const missing = lists.flatMap(([, entryPoint, list]) => {
      const folder = `/reference/${entryPoint.replace('mintmark/', '')}`;
      return list
        .match(/\b(?!type\b)\w+/g)
        .filter(
          (name) =>
            !documents.has(`${folder}/${name}.html`) && !documents.has(`${folder}/types/${name}.html`),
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

  it('hides what is meant for the compiler, the linter or the library itself', () => {
    const leaks = [...documents]
      .filter(([path]) => path.startsWith('/reference/'))
      .filter(([, { text }]) =>
        /@(?:rounds|majorUnits|minorUnits|internal)|readonly '?__|compiler only/.test(text),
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

  it('opens every page without an error, and none scrolls sideways on a phone', async () => {
    const page = await open('/', PHONE);
    const tooWide = [];
    for (const path of PATHS) {
      // The site's own router is much quicker than loading each page anew.
      const overflow = await page.evaluate(async (target) => {
        const { provides } = document.querySelector('#app').__vue_app__._context;
        const router = Object.getOwnPropertySymbols(provides)
          .map((key) => provides[key])
          .find((each) => each?.go);
        await router.go(target);
        await new Promise((resolve) => setTimeout(resolve));
        if (router.route.data.isNotFound) throw new Error(`${target} did not load.`);
        return document.documentElement.scrollWidth - document.documentElement.clientWidth;
      }, path);
      if (overflow > 0) tooWide.push(path);
    }
    expect(tooWide).toEqual([]);
  });
});
