import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { consumer, lend, STRICT } from './consumer.js';
import { blocksOf } from './manual.js';

const SCRIPT = `
import { Percent } from 'mintmark'; import { PreciseEUR, RoundedEUR } from 'mintmark/currencies';
import { VatRate } from 'mintmark/domain';
const price = PreciseEUR('1.234'), net = price.round(), vat = net.multiply('0.19').round();
RoundedEUR('1').add(vat);
VatRate.percent(Percent.of(0.19));
`;
const FOUND = ['5: mintmark/no-ignored-result', '6: mintmark/maybe-percent-confusion'];

let user;

beforeAll(() => {
  user = lend(consumer(), [
    'eslint',
    'typescript-eslint',
    'vue-eslint-parser',
    'svelte-eslint-parser',
    'svelte',
  ]);
  user.write({
    'tsconfig.json': {
      compilerOptions: { ...STRICT, module: 'preserve', moduleResolution: 'bundler' },
      include: ['src/**/*.ts', 'src/**/*.vue', 'src/**/*.svelte'],
    },
    'src/plain.ts': 'export {};',
    'src/Cart.vue': `<script setup lang="ts">${SCRIPT}</script>\n<template><b>{{ net }}</b></template>`,
    'src/Cart.svelte': `<script lang="ts">${SCRIPT}</script>\n<b title={net.amount}>{net.amount}\n{price.amount}</b>`,
  });
});

function reports(config) {
  user.write({ 'eslint.config.js': config });
  const { stdout, stderr } = user.tryRun('node node_modules/eslint/bin/eslint.js --format json src');
  expect(stderr).toBe('');
  return Object.fromEntries(
    JSON.parse(stdout).map(({ filePath, messages }) => [
      filePath.split('/').at(-1),
      messages.map(({ line, ruleId, message }) => `${line}: ${ruleId ?? message}`),
    ]),
  );
}

it("lints Vue and Svelte files with the manual's config", () => {
  const [, config] = blocksOf(readFileSync('docs/checks.md', 'utf8'), 'js');
  expect(reports(config.code)).toEqual({
    'Cart.vue': FOUND,
    'Cart.svelte': [...FOUND, '9: mintmark/no-unrounded-text'],
    'plain.ts': [],
  });
});

it('leaves them alone in a project that does not lint them, or lints them without types', () => {
  const config = `import mintmark from 'mintmark/eslint';
    import tseslint from 'typescript-eslint';
    import vue from 'vue-eslint-parser';
    export default [
      mintmark.configs.strict,
      mintmark.configs.advisory,
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
      { files: ['**/*.vue'], languageOptions: { parser: vue, parserOptions: { parser: tseslint.parser } } },
    ];`;
  user.write({ 'src/script.js': 'export {};' });
  expect(reports(config)).toEqual({ 'Cart.vue': [], 'plain.ts': [], 'script.js': [] });
});
