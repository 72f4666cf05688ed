import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { consumer } from '../package/consumer.js';
import { binary } from './binary.js';

const CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "main", worker = (
    modules = [(name = "bundle.js", esModule = embed "bundle.js")],
    compatibilityDate = "2026-12-01",
    durableObjectNamespaces = [(className = "Rates", uniqueKey = "rates", enableSql = true)],
    durableObjectStorage = (localDisk = "disk"),
    bindings = [(name = "RATES", durableObjectNamespace = "Rates")])),
  (name = "disk", disk = (path = "storage", writable = true)),
  (name = "internet", network = (allow = []))]);`;

it("keeps the rate store within the limits of Cloudflare's SQLite", () => {
  const user = consumer().write({
    'worker.js': readFileSync('test/stacks/runtimes/d1-worker.js'),
    'config.capnp': CONFIG,
    'storage/.keep': '',
  });
  buildSync({
    entryPoints: [user.path('worker.js')],
    outfile: user.path('bundle.js'),
    bundle: true,
    format: 'esm',
  });
  const output = user.run(`"${binary('@cloudflare', 'workerd-', 'bin/workerd')}" test config.capnp 2>&1`);

  expect(JSON.parse(/^\{.*/m.exec(output)[0])).toEqual({
    limit: expect.stringContaining('too many terms'),
    fitsD1: true,
    count: 100_000,
    newest: '23/21',
    answer: '1/3',
    revisions: ['1.05', '3'],
    tooLarge: expect.stringContaining('Nothing was saved'),
  });
});
