import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { consumer } from '../package/consumer.js';
import { useVersion } from './recipe.js';

const manifestIn = (folder) =>
  JSON.parse(readFileSync(`test/stacks/packages/${folder}/package.json`, 'utf8'));
const INSTALLED = Object.keys(manifestIn('.').devDependencies).map((alias) =>
  manifestIn(`node_modules/${alias}`),
);

/** The packages that the pages call by another name. */
const TITLES = { '@reduxjs/toolkit': 'redux toolkit' };

it.each(readdirSync('docs/recipes'))('%s lists the versions that are tested', (page) => {
  const [, tested = ''] = readFileSync(`docs/recipes/${page}`, 'utf8').toLowerCase().split('tested with');
  const unknown = [...tested.matchAll(/\d+\.\d+\.\d+(?:-[a-z]+\.\d+)?/g)].filter(({ 0: listed, index }) => {
    const before = tested.slice(Math.max(index - 70, 0), index);
    return !INSTALLED.some(
      ({ name, version }) => version === listed && before.includes(TITLES[name] ?? name),
    );
  });
  expect(unknown.map(([listed]) => listed)).toEqual([]);
});

it("tests MikroORM's recipe with the core that its driver uses", () => {
  expect(manifestIn('node_modules/@mikro-orm/core').version).toBe(
    manifestIn('node_modules/@mikro-orm/postgresql').version,
  );
});

it.each([
  ['zod', 'zod-3', 'Zod 4.1 or later', 'roundedMoneySchema(EUR)'],
  ['zod', 'zod-4.0', 'Zod 4.1 or later', 'roundedMoneySchema(EUR)'],
  ['class-transformer', 'class-transformer-0.3', 'class-transformer 0.4 or later', 'registerMoney()'],
])('says which version of %s it needs, when it finds %s', (name, alias, message, call) => {
  const user = useVersion(consumer(), name, alias).write({
    'main.js': `import 'reflect-metadata'; import { EUR } from 'mintmark/currencies'; import * as entry from 'mintmark/${name}'; entry.${call};`,
  });
  expect(user.tryRun('node main.js').stderr).toMatch(new RegExp(`MoneyError: .*${message}`));
});
