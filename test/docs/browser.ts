import { execSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { afterEach, beforeAll, expect } from 'vitest';
import { SITE_FOLDER } from '../../docs/.vitepress/folders.js';
import { serveFolder } from './static-server.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  // No request can leave the machine. Intercepting each one instead would switch off the browser's cache.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
export const DESKTOP = { viewport: { width: 1280, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

let browser;
/** The address of the site. */
export let origin;
/** The failed requests, the requests to other hosts and the script errors of the current test. */
export const problems = [];

export async function open(path, device = DESKTOP) {
  const page = await browser.newPage(device);
  page.on('request', (request) => {
    const isElsewhere = /^https?:/.test(request.url()) && new URL(request.url()).origin !== origin;
    if (isElsewhere) problems.push(`A request to another host: ${request.url()}`);
  });
  page.on('response', (response) => response.ok() || problems.push(`Not found: ${response.url()}`));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(origin + path);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  return page;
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

  return async () => {
    await browser.close();
    server.close();
  };
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(problems.splice(0)).toEqual([]);
});
