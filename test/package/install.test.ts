import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, inject, it } from 'vitest';
import { consumer, project } from './consumer.js';

const MAIN = `
import { ConversionRate } from 'mintmark';
import { EUR, PreciseUSD, RoundedJPY, USD } from './money.js';
const due = ConversionRate.of(USD, EUR, '0.92').convert(PreciseUSD('19.987654')).round();
// @ts-expect-error another currency
export const mixed = () => due.add(RoundedJPY(1));
console.log(due.toString());
`;

function generateCompileAndRun(user) {
  user.run('mintmark generate EUR USD JPY --out money.ts');
  user.write({ 'main.ts': MAIN });
  return user.run('tsc && node main.js');
}

it.each(['module', 'commonjs'])('works from the tarball in a project of type %s', (type) => {
  expect(generateCompileAndRun(consumer({ type }))).toBe('EUR 18.39');
});

it('works from a git URL', () => {
  const repository = project();
  const files = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], { encoding: 'utf8' });
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, repository.path(file));
  repository.run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
  );
  expect(generateCompileAndRun(consumer({ install: [`git+file://${repository.path()}`] }))).toBe('EUR 18.39');
});

it.each([
  [1, "old.PreciseCHF('1.025').round() + ' ' + old.RoundedCHIP(9).roundToCash()", 'CHF 1.02 CHIP 5'],
  [
    2,
    "old.orderCurrencies.adopt(old.priceListCurrencies.get('chf').rounded(2)).add(old.orderCurrencies.get('CHF').rounded(1)) + ''",
    'CHF 3.00',
  ],
])('opens the config and the generated module of format %i unchanged', (version, expression, output) => {
  const user = consumer();
  cpSync(`test/golden/module-${version}.ts`, user.path(`module-${version}.ts`));
  cpSync(`test/golden/config-${version}.json`, user.path('mintmark.config.json'));
  user.write({ 'main.ts': `import * as old from './module-${version}.js'; console.log(${expression});` });
  expect(user.run('mintmark generate --check && tsc && node main.js')).toBe(
    `Up to date: module-${version}.ts\n${output}`,
  );
});

it.each(['publint --strict', 'attw'])('is clean under %s', (tool) => {
  expect(project().tryRun(`${tool} ${inject('tarball')}`)).toMatchObject({ status: 0 });
});

it("generates modules that pass strict tsc and typescript-eslint's strict rules", async () => {
  const odd = { code: '1INCH', exponent: 18, name: "It's */ `odd`\n" };
  const modules = [
    { out: 'a.ts', currencies: ['EUR', 'DEM', odd], money: 'rounded' },
    { out: 'b.ts', currencies: ['EUR'], context: "Sales' own", kinds: ['precise'], money: 'precise' },
    { out: 'c.ts', currencies: ['EUR', 'BTC'], context: 'C', kinds: ['rounded'], money: 'rounded' },
  ];
  const user = consumer();
  user.write({ 'mintmark.config.json': { modules } });
  user.run('mintmark generate && tsc --noEmit');

  const languageOptions = { parserOptions: { projectService: true, tsconfigRootDir: user.path() } };
  const overrideConfig = [
    ...tseslint.configs.strictTypeChecked,
    ...tseslint.configs.stylisticTypeChecked,
    { languageOptions },
  ];
  const results = await new ESLint({ cwd: user.path(), overrideConfigFile: true, overrideConfig }).lintFiles(
    '*.ts',
  );
  expect(results.map(({ messages }) => messages)).toEqual([[], [], []]);
});
