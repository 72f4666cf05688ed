import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import mintmark from 'mintmark/eslint';
import tseslint from 'typescript-eslint';

/** The parts of the core, in order. Each may import only those before it. */
const CORE = ['marks', 'errors', 'number', 'money', 'conversion'];

/** For each folder of `src`: the folders and the packages that it may import. */
const LAYERS = {
  core: [[]],
  ...Object.fromEntries(
    CORE.map((part, index) => [`core/${part}`, [CORE.slice(0, index), part === 'money' ? ['ts-brand'] : []]]),
  ),
  currencies: [['core']],
  'currencies/catalogue': [[]],
  exchange: [['core']],
  format: [['core']],
  payments: [['core']],
  domain: [['core'], ['ts-brand']],
  decimal: [['core'], ['decimal.js']],
  schema: [['core', 'domain']],
  zod: [['core', 'schema', 'domain'], ['zod']],
  'class-transformer': [
    ['core', 'schema'],
    ['class-transformer', 'class-validator'],
  ],
  sql: [['core', 'schema', 'exchange']],
  testing: [['core', 'currencies'], ['fast-check']],
  eslint: [[], ['eslint', 'typescript', '@typescript-eslint/utils']],
  cli: [
    ['core', 'currencies'],
    ['node:.*', 'proper-lockfile'],
  ],
  'cli/generator': [
    ['core', 'currencies'],
    ['jsonc-parser', 'zod/.*'],
  ],
};

const TOP_FOLDERS = Object.keys(LAYERS).filter((folder) => !folder.includes('/'));

/** The folders that lie beside a part of a folder, and that it must not import. */
const SIBLINGS = {
  'cli/generator': ['commands', 'files'],
  ...Object.fromEntries(CORE.map((part, index) => [`core/${part}`, CORE.slice(index + 1)])),
};

const NODE_GLOBALS = ['process', 'Buffer', 'require', 'global', '__dirname', 'setImmediate'];

function layer([folder, [folders, packages = []]]) {
  const forbidden = [...TOP_FOLDERS.filter((other) => !folders.includes(other)), ...(SIBLINGS[folder] ?? [])];
  const message = `src/${folder} may import only: ${[...folders, ...packages].join(', ') || 'itself'}.`;
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message },
    { regex: `^(?!\\.|(${packages.join('|')})$)`, message },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(packages.includes('node:.*') ? [] : NODE_GLOBALS)],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', '.stryker-tmp', 'docs/.vitepress/{generated,.temp}'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  { files: ['**/*.ts'], extends: [tseslint.configs.strict] },
  {
    files: ['{src,examples,scripts,bench}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['examples/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [mintmark.configs.strict, mintmark.configs.advisory],
  },
  // These files show what the compiler refuses.
  {
    files: ['examples/*/forbidden.ts'],
    rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' },
  },
  ...Object.entries(LAYERS).map(layer),
);
