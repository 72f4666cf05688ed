import { createRequire } from 'node:module';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';

/** What the installed package's presets report on one file of a compiled program. `rules` adds others. */
export function lintStrictly(user, program, path, rules = {}, presets = ['strict', 'advisory']) {
  const mintmark = createRequire(user.path('package.json'))('mintmark/eslint').default;
  const languageOptions = {
    parser: tseslint.parser,
    parserOptions: { programs: [program], tsconfigRootDir: user.path() },
  };
  const messages = new Linter({ cwd: user.path() }).verify(
    user.read(path),
    [...presets.map((name) => mintmark.configs[name]), { languageOptions, rules }],
    user.path(path),
  );
  const unread = messages.find(({ ruleId }) => ruleId === null);
  if (unread) throw new Error(`${path} was not linted: ${unread.message}`);
  return messages.map(({ line, ruleId, message }) => ({
    line,
    rule: ruleId.replace('mintmark/', ''),
    message,
  }));
}
