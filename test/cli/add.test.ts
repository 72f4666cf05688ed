import { execFile } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratch } from '../support/scratch.js';
import { CONFIG, config, mintmark, statusesOf } from './command.js';

const ADD = 'add catalog --out src/catalog';
const CHECK = 'generate --check';
const contents = (folder) =>
  folder.list().map((name) => {
    try {
      return [name, folder.read(name)];
    } catch {
      return [name];
    }
  });

it('lists the contexts, each with a sentence', async () => {
  const { status, output } = await mintmark(scratch(), 'add');
  expect([status, output.match(/^ {2}\w+(?= +[A-Z].*\.$)/gm).join('')]).toEqual([
    0,
    '  billing  catalog  compliance  ledger  legacy  reporting  sales  wallet',
  ]);
});

it('copies a context, and starts a config beside package.json', async () => {
  const folder = scratch({ 'package.json': {}, 'src/main.ts': '' });
  expect((await mintmark(folder, 'add Catalog --out contexts\\catalog', 'src')).output).toContain(
    '--save-dev vitest',
  );
  for (const name of ['README.md', 'money.ts', 'product.ts', 'product.test.ts'])
    expect(folder.read(`src/contexts/catalog/${name}`)).toBe(
      readFileSync(`examples/catalog/${name}`, 'utf8'),
    );
  expect(folder.list().filter((name) => name.endsWith(CONFIG))).toEqual([CONFIG]);
  expect(await mintmark(folder, CHECK)).toEqual({
    status: 0,
    output: 'Up to date: src/contexts/catalog/money.ts',
  });
});

const OWN = '{ "out": "money.ts", "currencies": ["EUR"] }';

it.each([
  ['one line', `{"modules":[${OWN}]}`],
  ['comments', `// "modules": []\n{\n  "modules": [\n    ${OWN} // ours ]\n  ] /* end */\n}\n`],
  ['a comment after the bracket', `{\n  "modules": [ // Ours.\n    // Euros.\n    ${OWN}\n  ]\n}\n`],
  ['a trailing comma and tabs', `{\n\t"modules": [\n\t\t${OWN},\n\t],\n\t"$schema": "]"\n}\n`],
  ['CRLF and a byte order mark', `\uFEFF{\r\n  "modules": [${OWN}]\r\n}\r\n`],
])('adds to a config with %s, and keeps what it holds', async (_, text) => {
  const folder = scratch({ [CONFIG]: text });
  expect(await statusesOf(folder, ['generate', ADD, 'add legacy --out old'])).toEqual([0, 0, 0]);
  expect((await mintmark(folder, CHECK)).output).toBe(
    'Up to date: old/money.ts, src/catalog/money.ts, money.ts',
  );
  const ownLine = text.split('\n').filter((line) => line.trim().startsWith(OWN));
  for (const kept of [...ownLine, ...(text.match(/.*\/[/*].*|\r\n/g) ?? [])])
    expect(folder.read(CONFIG)).toContain(kept);
});

it.each([
  [
    'one of its files exists',
    { 'src/catalog/product.ts': 'mine' },
    ADD,
    'product.ts: This file already exists',
  ],
  ['its module exists', { 'src/catalog/money.ts': 'mine' }, ADD, 'money.ts: This file already exists'],
  ['the folder is a file', { src: 'mine' }, ADD, 'ENOTDIR'],
  ['the config is not JSON', { [CONFIG]: '{ modules' }, ADD, 'not valid JSON'],
  ['the config has no modules', { [CONFIG]: {} }, ADD, 'This list is missing'],
  [
    'the config has that module',
    { [CONFIG]: config({ out: 'src/catalog/money.ts' }) },
    ADD,
    'Remove it from',
  ],
  [
    'the config has it by another path',
    { [CONFIG]: config({ out: './src/catalog/money.ts' }) },
    ADD,
    'the same file',
  ],
  ['the name is missing', {}, 'add --out a', 'Name the context'],
  ['the context has other facts', { [CONFIG]: config({ context: 'Catalog', precision: 4 }) }, ADD, 'Catalog'],
  ['the name is misspelled', {}, 'add catalogue --out a', 'Choose one of '],
  ['the name is a path', {}, 'add ../src --out a', 'is not a context'],
  ['the folder is missing', {}, 'add catalog', '--out src/catalog'],
  ['the folder has a control character', {}, 'add catalog --out a\tb', 'control character'],
  ['there are two names', {}, 'add catalog legacy --out a', 'one context at a time'],
])('changes nothing when %s', async (_, files, command, message) => {
  const folder = scratch({ 'package.json': {}, ...files });
  const before = contents(folder);
  expect(await mintmark(folder, command)).toEqual({ status: 2, output: expect.stringContaining(message) });
  expect(contents(folder)).toEqual(before);
});

it('writes through no link that has the name of one of its files', async () => {
  const folder = scratch({ 'package.json': {}, 'src/catalog/notes.md': '' });
  symlinkSync(folder.path('elsewhere.ts'), folder.path('src/catalog/product.ts'));
  expect((await mintmark(folder, ADD)).status).toBe(2);
  expect(folder.list()).not.toContain('elsewhere.ts');
});

it('lists every context when four are added at once', async () => {
  const folder = scratch({ 'package.json': {} });
  const names = ['billing', 'catalog', 'legacy', 'wallet'];
  const add = (name) =>
    promisify(execFile)(process.execPath, [resolve('dist/esm/cli.js'), 'add', name, '--out', name], {
      cwd: folder.path(),
    });
  await Promise.all(names.map(add));
  expect(
    JSON.parse(folder.read(CONFIG))
      .modules.map(({ out }) => out)
      .sort(),
  ).toEqual(names.map((name) => `${name}/money.ts`));
  expect(folder.list().filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

it('finishes what a killed run began', async () => {
  const folder = scratch({ 'package.json': {} });
  await mintmark(folder, ADD);
  const whole = contents(folder);
  for (const name of [CONFIG, 'src/catalog/product.ts']) rmSync(folder.path(name));
  expect((await mintmark(folder, ADD)).status).toBe(0);
  expect(contents(folder)).toEqual(whole);
});

it.each([
  [ADD, CONFIG],
  ['generate USD --out money.ts', 'money.ts'],
])('with "%s" refuses a read-only %s, and keeps the mode of a writable one', async (command, name) => {
  const folder = scratch({ [CONFIG]: `{"modules":[${OWN}]}` });
  await mintmark(folder, 'generate');
  const before = contents(folder);
  chmodSync(folder.path(name), 0o444);
  expect(await mintmark(folder, command)).toEqual({
    status: 2,
    output: expect.stringContaining('read-only'),
  });
  expect(contents(folder)).toEqual(before);
  chmodSync(folder.path(name), 0o640);
  expect((await mintmark(folder, command)).status).toBe(0);
  expect(statSync(folder.path(name)).mode & 0o777).toBe(0o640);
});
