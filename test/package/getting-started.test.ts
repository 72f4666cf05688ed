import { copyFileSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, inject, it } from 'vitest';
import { project } from './consumer.js';
import { blocksOf } from './manual.js';

const page = readFileSync('docs/getting-started.md', 'utf8');
const codeIn = (language) => blocksOf(page, language).map(({ code }) => code);

it('works when it is followed step by step in an empty folder', () => {
  const [install, generate, checks] = codeIn('sh').map((code) => code.trim().split('\n'));
  const [calculation, mistakes, invoice, meanings] = codeIn('ts');
  const [firstOutput, compilerMessage, invoiceOutput] = codeIn('text');
  const user = project();

  copyFileSync(inject('tarball'), user.path(basename(inject('tarball'))));
  for (const command of install) user.run(command);
  user.write({ 'tsconfig.json': codeIn('json')[0], 'src/main.ts': calculation });
  expect(user.run('npx tsx src/main.ts')).toBe(firstOutput.trim());

  user.write({ 'src/main.ts': calculation + mistakes });
  const { stdout } = user.tryRun('npx tsc --noEmit');
  expect(stdout.match(/error TS/g)).toHaveLength(4);
  expect(stdout).toContain(compilerMessage);

  user.write({ 'src/main.ts': calculation + invoice + meanings });
  expect(user.tryRun('npx tsc --noEmit').stdout).toContain(
    `'"gross in EUR"' is not assignable to type '"net in EUR"'`,
  );

  for (const command of generate) user.run(command);
  const program = (calculation + invoice + meanings.replace(/.*compile error.*/, '')).replace(
    'mintmark/currencies',
    './money.js',
  );
  user.write({ 'src/main.ts': program, 'eslint.config.js': codeIn('js')[0] });
  expect(user.run('npx tsx src/main.ts')).toBe((firstOutput + invoiceOutput).trim());
  for (const command of checks) user.run(command);

  user.write({ 'src/main.ts': `${program}due.add(RoundedEUR('1'));\n` });
  expect(user.tryRun('npx eslint').stdout).toContain('mintmark/no-ignored-result');
});
