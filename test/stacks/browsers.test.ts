import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { recipe } from './recipe.js';

/** Each script puts one recipe on a page. The currency and the locale come from the page's address. */
const PAGES = {
  form: `
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { PriceForm } from './price-form.js';
    window.saved = [];
    const onSave = (price) => saved.push(String(price.add(price)));
    createRoot(document.querySelector('main')).render(createElement(PriceForm, { ...query, onSave }));`,
  redux: `
    import { added, selectTotal, store } from './redux-cart.js';
    Object.assign(window, { added, selectTotal, store });`,
  zustand: `
    import { useCart } from './zustand-cart.js';
    Object.assign(window, { useCart });`,
  vue: `
    import { createApp, h, isProxy } from 'vue';
    import { useCart } from './vue-cart.js';
    const { cart, label } = useCart(query.currency, query.locale);
    createApp({ render: () => h('output', label.value) }).mount('main');
    Object.assign(window, { cart, isProxy });`,
};

const PRELUDE = `
  import { orders } from './money.js';
  const query = Object.fromEntries(new URLSearchParams(location.search));
  window.price = (amount) => orders.get(query.currency).rounded(amount);`;

/** Development builds, because only they warn. */
const DEFINE = {
  'process.env.NODE_ENV': '"development"',
  __VUE_OPTIONS_API__: 'false',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

const FLAGS = [
  '--disable-gpu --disable-quic --no-first-run',
  '--disable-background-networking --disable-component-update --disable-sync',
].flatMap((flags) => flags.split(' '));

let user;
beforeAll(() => {
  user = recipe('browsers');
});

describe('in Chromium', () => {
  let browser, origin;

  beforeAll(async () => {
    const server = createServer((request, response) => {
      const name = new URL(request.url, origin).pathname.slice(1);
      response.setHeader(
        'content-type',
        `text/${name.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
      );
      response.end(
        name.endsWith('.js')
          ? readFileSync(user.path(`public/${name}`))
          : `<!doctype html><link rel="icon" href="data:,"><main></main><script src="${name}.js"></script>`,
      );
    });
    for (const [name, script] of Object.entries(PAGES)) user.write({ [`${name}.js`]: PRELUDE + script });
    buildSync({
      entryPoints: Object.keys(PAGES).map((name) => user.path(`${name}.js`)),
      outdir: user.path('public'),
      bundle: true,
      define: DEFINE,
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;

    const { chromium } = createRequire(user.path('package.json'))('playwright-core');
    browser = await chromium.launch({
      executablePath: execSync('command -v "${CHROMIUM:-chromium}"', { encoding: 'utf8' }).trim(),
      args: FLAGS,
      // Chromium does not start its sandbox as root.
      chromiumSandbox: process.getuid?.() !== 0,
    });
    return async () => {
      await browser.close();
      server.close();
    };
  });

  /** A page with its own storage, and the warnings and errors that it has given so far. */
  async function open(path) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
    });
    await page.goto(`${origin}/${path}`);
    return { page, complaints };
  }

  it.each([
    ['en-US', 'USD', '-$90,071,992,547,409,931.01', 'USD -180143985094819862.02', '12,50'],
    ['de-DE', 'EUR', '90.071.992.547.409.931,01 EUR', 'EUR 180143985094819862.02', '12.50'],
  ])('a React form in %s takes %s typed key by key', async (locale, currency, text, doubled, foreign) => {
    const { page, complaints } = await open(`form?currency=${currency}&locale=${locale}`);
    const [input, alert, button] = ['input', '[role=alert]', 'button'].map((each) => page.locator(each));

    await input.focus();
    for (const key of text) {
      await page.keyboard.type(key);
      expect(await alert.textContent(), `after ${key}`).toBe('');
    }
    await page.keyboard.press('Enter');
    expect(await page.evaluate('saved')).toEqual([doubled]);

    await input.fill(locale === 'en-US' ? '1.99' : '1,99');
    await page.keyboard.type('9');
    expect(await alert.textContent()).toBe('This has too many decimals.');
    await input.fill('£5');
    expect(await alert.textContent()).toBe('This is in another currency.');

    // The other locale's decimal mark must not save a hundred times the amount.
    await input.fill(foreign);
    await page.keyboard.press('Enter');
    expect([await alert.textContent(), await button.isDisabled()]).toEqual(['', true]);
    await input.blur();
    await expect.poll(() => alert.textContent()).toBe('Finish the amount.');
    expect(await page.evaluate('saved')).toEqual([doubled]);
    expect(complaints).toEqual([]);
  });

  it('Redux Toolkit adds amounts in an Immer draft, with no warning', async () => {
    const { page, complaints } = await open('redux?currency=EUR');
    await page.evaluate(
      `for (const each of ['90071992547409931.01', '0.02']) store.dispatch(added(price(each)))`,
    );
    expect(await page.evaluate('store.getState().cart.total')).toEqual({
      amount: '90071992547409931.03',
      currency: 'EUR',
    });
    expect(await page.evaluate('String(selectTotal(store.getState()).negate())')).toBe(
      'EUR -90071992547409931.03',
    );
    expect(await page.evaluate('selectTotal(store.getState()) === selectTotal(store.getState())')).toBe(true);
    expect(complaints).toEqual([]);

    // The check is on: an amount that skips the codec does draw the warning.
    await page.evaluate(`void store.dispatch({ type: 'other', payload: price(1) })`);
    await expect.poll(() => complaints.join()).toContain('non-serializable value');
  });

  it("Zustand's persist gives money back after a reload", async () => {
    const { page, complaints } = await open('zustand?currency=JPY');
    await page.evaluate(`useCart.getState().add(price('9007199254740993'))`);
    await page.reload();
    await page.evaluate('useCart.getState().add(price(2))');
    expect(await page.evaluate('String(useCart.getState().total)')).toBe('JPY 9007199254740995');
    expect(complaints).toEqual([]);
  });

  it("Zustand's persist starts afresh if the saved currency is no longer accepted", async () => {
    const { page } = await open('zustand?currency=JPY');
    await page.evaluate(
      `useCart.getState().add(price(1)); localStorage.cart = localStorage.cart.replace('JPY', 'DEM')`,
    );
    await page.reload();
    expect(await page.evaluate('useCart.getState().total')).toBeNull();
    const code = await page.evaluate(`new Promise((resolve) => {
      useCart.persist.setOptions({ onRehydrateStorage: () => (_, error) => resolve(error?.code) });
      useCart.persist.rehydrate();
    })`);
    expect(code).toBe('UNKNOWN_CURRENCY');
  });

  it("Vue's reactive leaves amounts as they are, and updates the page", async () => {
    const { page, complaints } = await open('vue?currency=USD&locale=en-US');
    const output = page.locator('output');
    expect(await output.textContent()).toBe('$0.00');
    await page.evaluate(`cart.prices.push(price('90071992547409931.01'), price('0.02'))`);
    expect(await output.textContent()).toBe('$90,071,992,547,409,931.03');
    await page.evaluate('void (cart.prices[1] = cart.prices[1].add(cart.prices[0]))');
    expect(await output.textContent()).toBe('$180,143,985,094,819,862.04');
    expect(await page.evaluate('[isProxy(cart.prices), isProxy(cart.prices[0])]')).toEqual([true, false]);
    expect(complaints).toEqual([]);
  });
});

describe('a React server component', () => {
  /** Does a bundler's job on the server: a module that says 'use client' is replaced by references to its exports. */
  const HOOKS = `
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      if (!/^.use client.;/m.test(String(loaded.source))) return loaded;
      const source = \`import { registerClientReference } from 'react-server-dom-webpack/server';
        export const Instalments = registerClientReference(() => {}, 'instalments', 'Instalments');\`;
      return { ...loaded, source };
    }`;

  const SERVER = `
    import { register } from 'node:module';
    import { createElement } from 'react';
    import { renderToPipeableStream } from 'react-server-dom-webpack/server';
    import { orders } from './money.js';
    register('./hooks.js', import.meta.url);
    const [component, currency] = process.argv.slice(2);
    const components = { ...(await import('./order-page.js')), ...(await import('./instalments.js')) };
    const total = orders.get(currency).rounded('90071992547409931.01');
    const manifest = { instalments: { id: 'instalments', chunks: [] } };
    renderToPipeableStream(createElement(components[component], { total, count: 2 }), manifest).pipe(process.stdout);`;

  const CLIENT = `
    import { renderToStaticMarkup } from 'react-dom/server';
    import * as instalments from './instalments.js';
    globalThis.__webpack_require__ = () => instalments;
    const { createFromNodeStream } = await import('react-server-dom-webpack/client');
    const moduleMap = { instalments: { '*': { id: 'instalments', chunks: [] } } };
    console.log(renderToStaticMarkup(await createFromNodeStream(process.stdin, { moduleMap, moduleLoading: null })));`;

  const render = (component) =>
    user
      .write({ 'hooks.js': HOOKS, 'server.js': SERVER, 'client.js': CLIENT })
      .tryRun(
        `export NODE_ENV=development NODE_NO_WARNINGS=1; node --conditions react-server server.js ${component} USD | node client.js`,
      );

  it('hands money to a client component, with no warning', () => {
    expect(render('OrderPage')).toEqual({
      status: 0,
      stdout: '<p>$45,035,996,273,704,965.51 + $45,035,996,273,704,965.50</p>\n',
      stderr: '',
    });
  });

  it("draws React's warning if it skips the codec", () => {
    expect(render('Instalments').stderr).toContain('Only plain objects can be passed to Client Components');
  });
});
