import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { serve } from '../support/server.js';
import { binary } from './binary.js';
import { recipe } from './recipe.js';
import { newerNode } from './newer-node.js';
import { RATES } from './runtimes/rates.js';

const QUOTE = '/quote?currency=USD&amount=125000000000000.05';
const ANSWER = { euros: { amount: '100000000000000.04', currency: 'EUR' }, text: '€100,000,000,000,000.04' };

let user;
beforeAll(() => {
  user = recipe('runtimes').write({
    'main.js': `
      import { quoteHandler } from './quote.js';
      const response = await quoteHandler(process.argv[2])(new Request('http://127.0.0.1${QUOTE}'));
      console.log(await response.text());`,
  });
});

describe('the handler of the manual', () => {
  async function answerOn(program, ...flags) {
    const { baseUrl } = await serve(() => RATES);
    const options = { cwd: user.path(), env: { ...process.env, DENO_DIR: user.path('.deno') } };
    const { stdout } = await promisify(execFile)(program, [...flags, 'main.js', baseUrl], options);
    return JSON.parse(stdout);
  }

  it('runs on this Node', async () => {
    expect(await answerOn(process.execPath)).toEqual(ANSWER);
  });

  it.skipIf(!newerNode)('runs on the Node that MINTMARK_NEWER_NODE names', async () => {
    expect(parseInt(user.run(`"${newerNode}" -p process.versions.node`))).toBeGreaterThanOrEqual(24);
    expect(await answerOn(newerNode)).toEqual(ANSWER);
  });

  it('runs on Bun', async () => {
    expect(await answerOn(binary('@oven', 'bun-', 'bin/bun'), '--no-install')).toEqual(ANSWER);
  });

  it('runs on Deno', async () => {
    expect(await answerOn(binary('@deno', '', 'deno'), 'run', '--allow-net=127.0.0.1')).toEqual(ANSWER);
  });
});

describe('workerd', () => {
  beforeAll(() => {
    copyFileSync('test/stacks/runtimes/worker.js', user.path('worker.js'));
    buildSync({
      entryPoints: [user.path('worker.js')],
      outfile: user.path('bundle.js'),
      bundle: true,
      format: 'esm',
    });
  });

  /** Starts the Worker, which can reach only loopback, and gives a function that sends it a request. */
  async function start(ratesUrl, isCached = false) {
    user.write({
      'config.capnp': `
        using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [
            (name = "main", worker = (
              modules = [(name = "bundle.js", esModule = embed "bundle.js")],
              compatibilityDate = "2026-12-01",
              bindings = [(name = "RATES", text = "${ratesUrl}"), (name = "CACHED", json = "${isCached}")])),
            (name = "internet", network = (allow = ["127.0.0.1/32"]))],
          sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
    });
    const program = binary('@cloudflare', 'workerd-', 'bin/workerd');
    const child = spawn(program, ['serve', user.path('config.capnp'), '--control-fd=3'], {
      stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const { port } = JSON.parse(await once(child.stdio[3], 'data'));
    return async (path) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, {
        signal: AbortSignal.timeout(15_000),
      });
      return response.ok ? response.json() : response.status;
    };
  }

  it('runs the handler of the manual', async () => {
    const ask = await start((await serve(() => RATES)).baseUrl);
    expect(await ask(QUOTE)).toEqual(ANSWER);
  });

  it.each([
    ['aborts', false],
    ['aborts', true],
    ['ends', false],
    ['ends', true],
  ])('answers a request while an earlier one %s (cached: %s)', async (ending, isCached) => {
    let [releaseFirst, releaseRates] = [];
    const firstMayEnd = new Promise((resolve) => (releaseFirst = resolve));
    const ratesMayCome = new Promise((resolve) => (releaseRates = resolve));
    const server = await serve(({ url }) => {
      if (url === `/gate/${ending}`) return firstMayEnd.then(() => '');
      return url.startsWith('/gate') ? '' : ratesMayCome.then(() => RATES);
    });
    const downloads = () => server.urls().filter((url) => url.startsWith('/v2')).length;
    const ask = await start(server.baseUrl, isCached);

    const first = ask(`/${ending}`);
    await vi.waitFor(() => expect(downloads()).toBe(1), 10_000);
    const second = ask('/waits');
    await vi.waitFor(() => expect(server.urls()).toContain('/gate/waits'), 10_000);
    releaseFirst();
    expect(await first).toEqual([]);
    releaseRates();

    expect(await second).toEqual(['1.25', '1.25', '1.25']);
    expect(await ask('/later')).toEqual(['1.25', '1.25', '1.25']);
    // The look-ups of one request shared a download, and the last request needed none.
    expect(downloads()).toBe(2);
  });
});
