import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { consumer, project, STRICT } from './consumer.js';

const CONTEXTS = readdirSync('examples').filter((name) => name !== 'shop' && name !== 'README.md');
let installed;

beforeAll(() => {
  installed = consumer({
    also: [`vitest@${JSON.parse(readFileSync('node_modules/vitest/package.json', 'utf8')).version}`],
  });
});

it.each(CONTEXTS)('%s compiles and passes when it is copied alone', (context) => {
  const user = project({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: STRICT, exclude: ['**/*.test.ts', 'node_modules'] },
  });
  cpSync(installed.path('node_modules'), user.path('node_modules'), {
    recursive: true,
    verbatimSymlinks: true,
  });
  cpSync(`examples/${context}`, user.path('src'), { recursive: true });
  expect(
    user.run('mintmark generate --check --config src/mintmark.config.json && tsc --noEmit && vitest run'),
  ).toContain('passed');
});
