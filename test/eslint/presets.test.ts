import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import mintmark from 'mintmark/eslint';

it('recommends the rules of the first release, with no option that makes them look further', () => {
  expect(mintmark.configs.recommended.rules).toEqual({
    'mintmark/no-money-operators': 'error',
    'mintmark/no-money-cast': 'error',
    'mintmark/no-round-trip': 'error',
    'mintmark/no-float-arithmetic': 'error',
  });
});

it.each(['no-round-trip', 'no-float-arithmetic'])('extends %s in the strict preset', (rule) => {
  expect(mintmark.configs.strict.rules[`mintmark/${rule}`]).toEqual(['error', { extended: true }]);
});

it('says what is missing without type information', () => {
  expect(() => new Linter().verify('1', mintmark.configs.recommended, 'a.ts')).toThrow(
    'parserOptions.projectService',
  );
});
