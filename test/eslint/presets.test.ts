import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import mintmark from 'mintmark/eslint';

it('has in strict every recommended rule as it is, and adds those about rounding and literals', () => {
  const { recommended, strict } = mintmark.configs;
  expect(strict.files).toEqual(recommended.files);
  expect(strict.rules).toEqual({
    ...recommended.rules,
    'mintmark/no-round-trip': 'error',
    'mintmark/no-wrong-rounding-order': 'error',
    'mintmark/no-unrounded-text': 'error',
    'mintmark/no-lossy-literal': 'error',
  });
  expect(Object.keys(strict.rules)).toHaveLength(Object.keys(recommended.rules).length + 4);
});

it('gives no rule an option in any preset', () => {
  const settings = Object.values(mintmark.configs).flatMap(({ rules }) => Object.values(rules));
  expect(new Set(settings)).toEqual(new Set(['error', 'warn']));
});

it('adds only warnings with the advisory preset, and changes no strict rule', () => {
  const { strict, advisory } = mintmark.configs;
  expect(new Set(Object.values(advisory.rules))).toEqual(new Set(['warn']));
  expect(Object.keys(advisory.rules).filter((rule) => rule in strict.rules)).toEqual([]);
});

it('has the version of the package, so that ESLint drops its cache after an upgrade', () => {
  expect(mintmark.meta.version).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

it('says what is missing without type information', () => {
  expect(() => new Linter().verify('1', mintmark.configs.recommended, 'a.ts')).toThrow(
    'parserOptions.projectService',
  );
});
