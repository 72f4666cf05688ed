import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { consumer } from '../package/consumer.js';
import { hermesIntl } from '../support/hermes-intl.js';
import { serve } from '../support/server.js';
import { RATES } from './runtimes/rates.js';

const packages = resolve('test/stacks/packages');
const load = createRequire(`${packages}/`);
const babel = (code, options) =>
  load('@babel/core').transformSync(code, {
    cwd: packages,
    filename: 'app.js',
    configFile: false,
    sourceType: 'script',
    compact: true,
    ...options,
  }).code;

/** The first browser that had BigInt. Its classes are lowered on request. */
const targets = { chrome: '67' };
const include = ['transform-classes'];
const COMPILERS = {
  Babel: (code) => babel(code, { presets: [['@babel/preset-env', { targets, include }]] }),
  SWC: (code) => load('@swc/core').transformSync(code, { isModule: false, env: { targets, include } }).code,
  'React Native': (code) =>
    babel(code, { presets: [['@react-native/babel-preset', { enableBabelRuntime: '7.29.2' }]] }),
};

let user;
let expected;

/** A program of `./runtimes` in one file with all of the packed package that it requires, lowered. */
function lower(program, compiler) {
  const options = { bundle: true, write: false, platform: 'node', external: ['zod'] };
  const [{ text }] = buildSync({ entryPoints: [user.path(program)], ...options }).outputFiles;
  const name = `${compiler.replace(' ', '-')}-${program}`;
  writeFileSync(user.path(name), COMPILERS[compiler](text));
  return name;
}

beforeAll(() => {
  user = consumer().write({ 'hermes-intl.cjs': `module.exports = ${hermesIntl};` });
  cpSync('test/stacks/runtimes', user.path(), { recursive: true });
  expected = JSON.parse(user.run('node tour.cjs'));
  expect(expected).toMatchObject({
    sum: { amount: '180143985094819.86', currency: 'USD' },
    bag: { amount: '72057594037927.94', currency: 'EUR' },
    instances: [true, false, true, false, true],
  });
});

it.each([
  ['Babel', ''],
  ['SWC', ''],
  ['React Native', '--require ./react-native.cjs'],
])('gives the same results when %s has lowered the package', (compiler, flags) => {
  const program = lower('tour.cjs', compiler);
  expect(readFileSync(user.path(program), 'utf8')).toMatch(/class_?call_?check/i);
  expect(JSON.parse(user.run(`node ${flags} ${program}`))).toEqual(expected);
});

describe('a simulated React Native', () => {
  it('shares, aborts, limits and times out downloads', async () => {
    const bodies = { plain: RATES, marked: `\uFEFF${RATES}`, long: '€'.repeat(100) };
    const server = await serve(({ url }) => bodies[url.split('/')[1]]);
    const args = ['--require', './react-native.cjs', lower('downloads.cjs', 'React Native'), server.baseUrl];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: user.path() });

    expect(JSON.parse(stdout)).toEqual([
      'AbortError',
      '1.25',
      '1.25',
      expect.stringContaining('more than the 200 bytes'),
      expect.stringContaining('in 50 ms'),
    ]);
    expect(server.urls().filter((url) => url.startsWith('/plain'))).toEqual([
      '/plain/v2/rates?base=EUR&providers=ECB',
    ]);
  });
});
