// Measures what the strict and advisory presets add to typescript-eslint's own type-checked rules, on 5,000 lines of money code.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { median, printTable, time } from './measure.js';
import { inScratch, SCRATCH } from './scratch.js';

const CODES = ['EUR', 'USD', 'GBP', 'CHF', 'SEK', 'PLN', 'CAD', 'AUD', 'NOK', 'DKK'];
const FILES = 20;
const ORDERS_PER_FILE = 10;
const TURNS = 7;

const files = Object.fromEntries(
  Array.from({ length: FILES }, (_, index) => [`orders-${index}.ts`, moneyModule(index)]),
);
const lines = Object.values(files).join('').split('\n').length - 1;
const settings = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, skipLibCheck: true, module: 'nodenext', target: 'es2022', types: [] },
  }),
  'without.config.js': eslintConfig(''),
  'with.config.js': eslintConfig('mintmark.configs.strict, mintmark.configs.advisory'),
};

inScratch({ ...files, ...settings }, () => {
  const turns = Array.from({ length: TURNS }, () => ({ bare: lintMs('without'), strict: lintMs('with') }));
  const added = median(turns.map(({ bare, strict }) => strict / bare - 1));
  printTable([
    ['Linting', '`recommendedTypeChecked`', 'With `strict` and `advisory`', 'Added', 'Target'],
    [
      `${lines.toLocaleString('en')} lines in ${FILES} files`,
      `${median(turns.map(({ bare }) => bare)).toFixed(0)} ms`,
      `${median(turns.map(({ strict }) => strict)).toFixed(0)} ms`,
      `${(added * 100).toFixed(0)}%`,
      '25%',
    ],
  ]);
});

/** The time of a whole run of ESLint in a new process. The code is correct, so any report is a fault. */
function lintMs(config: string): number {
  const command = [resolve('node_modules/eslint/bin/eslint.js'), '--config', `${config}.config.js`, '*.ts'];
  return time(() => {
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: SCRATCH,
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`ESLint did not accept the benchmark's code:\n${stdout}${stderr}`);
  });
}

function eslintConfig(preset: string): string {
  return `import { defineConfig } from 'eslint/config';
    import tseslint from 'typescript-eslint';
    ${preset && "import mintmark from 'mintmark/eslint';"}
    export default defineConfig({
      files: ['*.ts'],
      extends: [tseslint.configs.recommendedTypeChecked, ${preset}],
      languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    });`;
}

function moneyModule(file: number): string {
  const code = CODES[file % CODES.length] ?? '';
  const orders = Array.from(
    { length: ORDERS_PER_FILE },
    (_, index) => `export interface Line${index} {
      readonly sku: string;
      readonly price: Precise${code};
      readonly quantity: number;
    }
    export function bill${index}(lines: readonly Line${index}[], paid: Rounded${code} | undefined, percent: number) {
      const fee = Precise${code}('${index}.125');
      const goods = PreciseMoney.sum(${code}, lines.map(({ price, quantity }) => price.multiply(quantity)));
      const net = goods.multiply(Percent.of(100 - percent)).add(fee).round();
      const vat = net.multiply('0.21').round();
      const gross = net.add(vat);
      const open = paid ? gross.subtract(paid) : gross;
      if (open.isNegative()) throw new Error(\`The order was overpaid by \${open.abs().toString()}.\`);
      const [deposit, rest] = open.allocate([1, 2]);
      const dearest = [...lines].sort((a, b) => b.price.compare(a.price))[0];
      const shares = new Map(lines.map((line) => [line.sku, line.price.round()]));
      const minimum = Rounded${code}('${index}.50');
      const label = \`\${formatMoney(gross, 'en')} for \${lines.length} lines\`;
      const row = { total: gross.amount, currency: gross.currency.code, dearest: dearest?.sku };
      if (deposit.lessThan(minimum) && !rest.isZero()) {
        return { ...row, label, shares, due: [open] };
      }
      return { ...row, label, shares, due: [deposit, rest].filter((part) => part.isPositive()) };
    }

`,
  );
  return `import { Percent, PreciseMoney } from 'mintmark';
    import { ${code}, Precise${code}, Rounded${code} } from 'mintmark/currencies';
    import { formatMoney } from 'mintmark/format';
    ${orders.join('')}`;
}
