import { expect, it } from 'vitest';
import { hashOf } from '../../docs/.vitepress/playground/link.js';
import { PROGRAMS } from '../../docs/.vitepress/playground/programs.js';
import { open, origin, PHONE, problems } from './browser.js';

const textOf = (page, label) =>
  expect.poll(() => page.getByLabel(label, { exact: true }).textContent(), { timeout: 60_000 });

async function openWith(code, device) {
  const page = await open(`/playground.html${code ? hashOf(code) : ''}`, device);
  await textOf(page, 'Problems').toMatch(/^Line|compiles/);
  return page;
}

async function run(page) {
  await page.getByRole('button', { name: 'Run' }).click();
  await textOf(page, 'Output').not.toMatch(/^$|is running/);
  return page.getByLabel('Output').textContent();
}

it('underlines the one mistake of each program, and prints the results that it shows, on a phone', async () => {
  const page = await openWith('', PHONE);
  for (const [name, code] of Object.entries(PROGRAMS)) {
    await page.getByLabel('Example', { exact: true }).selectOption(name);
    expect(await run(page)).toBe(code.match(/(?<=\/\/ => ).*/g).join('\n'));
    await textOf(page, 'Problems').toMatch(
      new RegExp(`^Line ${code.split('\n').length - 1}: (?![^]*^Line)`, 'm'),
    );
    await page.locator('.cm-lintRange-error').first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  }
});

it('completes a name, shows types and runs by keyboard, and lets Tab leave the editor', async () => {
  const page = await openWith(
    "import { RoundedEUR } from 'mintmark/currencies';\nconst fee = RoundedEUR(-5);\n",
  );
  await page.locator('.cm-line').nth(1).getByText('fee').hover();
  await page.locator('.playground-type', { hasText: 'RoundedMoney<"EUR">' }).waitFor();

  await page.getByLabel('Program').focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('fee.nega');
  await page.getByRole('option', { name: 'negate', selected: true }).click();
  await page.keyboard.type('(); // => five');
  await page.keyboard.press('Control+Enter');
  await textOf(page, 'Output').toBe('EUR 5.00');
  await page.keyboard.press('Home');
  await textOf(page, 'Type at the cursor').toBe('const fee: RoundedMoney<"EUR">');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.closest('.cm-editor'))).toBe(null);
});

it('runs the code of a link only when asked, away from the page and the network, and shows text', async () => {
  const page = await openWith(`const scope = globalThis as any;
    console.log('<b>100% + more</b>', scope.origin, typeof scope.document);
    console.log(await scope.fetch('${origin}/', { mode: 'no-cors' }).then(() => 'sent', () => 'blocked'));`);
  await textOf(page, 'Output').toBe('');
  expect(await run(page)).toBe('<b>100% + more</b> null undefined\nblocked');
  expect(problems.splice(0).filter((problem) => !/Content Security Policy/.test(problem))).toEqual([]);
});

it.each([
  ["console.log('before'); for (;;);", /^before\nThe program was stopped after 5 seconds\.$/],
  ["for (;;) console.log('more');", /stopped after 500 lines\.$/],
])('stops %s with a message', async (code, message) => {
  expect(await run(await openWith(code))).toMatch(message);
});

it('prints from blocks, timers and promises that are not awaited, and shows what collections hold', async () => {
  const page = await openWith(`for (const day of [8, 9]) {
      day * 2; // =>
    }
    console.warn(new Map([['a', new Set([1, '1'])]]));
    async function pay() {
      await new Promise((resolve) => setTimeout(resolve, 100));
      console.error('later');
      throw new Error('flat tyre');
    }
    void pay();`);
  await textOf(page, 'Problems').toBe('The program compiles.');
  expect(await run(page)).toBe('16\n18\nMap [["a", Set [1, "1"]]]\nlater\nError: flat tyre');
});

it('does not compile an entry point that it cannot run', async () => {
  await textOf(await openWith("export * from 'mintmark/zod';"), 'Problems').toMatch(/Cannot find module/);
});

it('keeps edits over a reload and a look at an example, and shows the output on a phone', async () => {
  const page = await openWith('1 + 1; // =>\n', PHONE);
  const menu = page.getByLabel('Example', { exact: true });
  await page.getByLabel('Program').focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('3; // => three');
  await page.reload();
  await menu.selectOption('An invoice');
  await run(page);
  const { y, height } = await page.getByLabel('Output').boundingBox();
  expect(y + height).toBeLessThanOrEqual(PHONE.viewport.height + 1);
  await menu.selectOption('Your program');
  expect(await run(page)).toBe('2\n3');
});

it('is loaded by no other page, opens the example of the home page, and puts the program into a link', async () => {
  const page = await open('/');
  await page.waitForLoadState('networkidle');
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(loaded.filter((url) => /\/playground\/|\/component\./.test(url))).toEqual([]);

  await page.getByRole('link', { name: 'Open this example in the playground' }).click();
  expect(await run(page)).toMatch(/^EUR 59.96296200\nEUR 59.96\n/);
  await page.getByLabel('Example', { exact: true }).selectOption('A split');
  await page.getByRole('button', { name: 'Copy link' }).click();
  expect(decodeURIComponent(new URL(page.url()).hash)).toBe(`#code=${PROGRAMS['A split']}`);
});
