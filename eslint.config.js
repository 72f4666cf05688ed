import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import mintmark from 'mintmark/eslint';
import tseslint from 'typescript-eslint';

const CORE = ['marks', 'errors', 'number', 'money', 'conversion'];

/** For each folder of `src`: the folders and the packages that it may import. */
const LAYERS = {
  marks: [[]],
  errors: [['marks']],
  number: [['marks', 'errors']],
  money: [['marks', 'errors', 'number'], ['ts-brand']],
  conversion: [['marks', 'errors', 'number', 'money']],
  catalogue: [[]],
  currencies: [[...CORE, 'catalogue', 'index.js']],
  exchange: [CORE],
  format: [CORE],
  schema: [[...CORE, 'domain']],
  payments: [CORE],
  domain: [CORE, ['ts-brand']],
  decimal: [CORE, ['decimal.js']],
  zod: [[...CORE, 'schema', 'domain'], ['zod']],
  'class-transformer': [
    [...CORE, 'schema'],
    ['class-transformer', 'class-validator'],
  ],
  sql: [[...CORE, 'schema', 'exchange']],
  testing: [[...CORE, 'currencies'], ['fast-check']],
  generator: [
    [...CORE, 'catalogue'],
    ['jsonc-parser', 'zod/.*'],
  ],
  eslint: [[], ['eslint', 'typescript', '@typescript-eslint/utils']],
  cli: [
    [...CORE, 'catalogue', 'generator'],
    ['node:.*', 'proper-lockfile'],
  ],
};

const NODE_GLOBALS = ['process', 'Buffer', 'require', 'global', '__dirname', 'setImmediate'];

function layer([folder, [folders, packages = []]]) {
  const forbidden = [...Object.keys(LAYERS), 'index.js'].filter(
    (other) => other !== folder && !folders.includes(other),
  );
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
