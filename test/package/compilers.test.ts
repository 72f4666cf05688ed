import { cpSync, readdirSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { consumer, STRICT } from './consumer.js';

const COMPILERS = { ts5: '5.4.5', ts6: '~6.0', ts7: '^7.0' };

/** tsd's assertions as plain functions, so that any compiler can judge them. tsd itself also checks that types are identical. */
const TSD = `
export declare function expectType<T>(value: T): void;
export declare function expectAssignable<T>(value: T): void;
`;

const MISTAKES = {
  'two currencies': 'eur.add(usd);',
  'rounded into precise': 'price.add(eur);',
  'precise where rounded is due': 'export const due: RoundedEUR = price;',
  'too many decimals': "RoundedEUR('1.999');",
  'a decimal comma': "PreciseEUR('1,99');",
  'precise added to rounded': 'eur.add(price);',
  'a bare number': 'eur.add(5);',
  'a rate the wrong way round': "ConversionRate.of(USD, EUR, '0.92').convert(eur);",
  'showing precise money': "formatMoney(price, 'en');",
  'adding views': "currencies.get('EUR').rounded(1).add(eur);",
  'two roles': "currencies.get('EUR', 'order').rounded(1).add(currencies.get('EUR', 'payment').rounded(1));",
  'two roles of every currency':
    "everyCurrency.inRole('order').get('EUR').rounded(1).add(everyCurrency.inRole('payout').get('EUR').rounded(1));",
  'one role, from a set and from asRuntime': "orders.adopt(eur).add(usd.asRuntime('order'));",
  'a role and a known currency': 'orders.adopt(eur).add(eur);',
  'a rate of another role':
    "ConversionRate.of(everyCurrency.get('EUR', 'payout'), EUR, 1).convert(orders.adopt(eur));",
  'a sum in two currencies': 'RoundedMoney.sum(EUR, [eur, usd]);',
  'an invoice line in another currency':
    'invoiceTotals({ currency: EUR, lines: [{ unitPrice: usd, quantity: 1, vatRate: VatRate.percent(19) }] });',
  'a prepayment in another currency': 'invoiceTotals({ currency: EUR, lines: [], prepaid: usd });',
  'a missing case': 'currencies.match(eur, { EUR: () => 1 });',
  'weights in two currencies': 'eur.allocate([eur, usd]);',
  'two contexts': "SalesEUR('1').add(eur);",
  'money times money': 'price.multiply(price);',
};

const PRELUDE = [
  "import { ConversionRate, RoundedMoney } from 'mintmark';",
  "import { currencies as everyCurrency } from 'mintmark/currencies';",
  "import { invoiceTotals, VatRate } from 'mintmark/domain';",
  "import { currencies, EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from './money.js';",
  "import { formatMoney } from 'mintmark/format';",
  "import { RoundedEUR as SalesEUR } from './sales.js';",
  "const [eur, usd, price] = [RoundedEUR('1'), RoundedUSD('1'), PreciseEUR('1')];",
  "const orders = everyCurrency.inRole('order');",
];

let user;
const tsc = (alias, config) => user.tryRun(`node node_modules/${alias}/bin/tsc --pretty false -p ${config}`);

beforeAll(() => {
  user = consumer({
    also: [
      ...Object.entries(COMPILERS).map(([alias, range]) => `"${alias}@npm:typescript@${range}"`),
      'zod@4',
      'fast-check@4',
      'immer@11',
      'ts-essentials@10',
      '@standard-schema/spec@1',
    ],
  });
  cpSync('type-tests', user.path('type-tests'), { recursive: true });
  user.write({
    'node_modules/tsd/index.d.ts': TSD,
    'node_modules/tsd/package.json': { types: 'index.d.ts' },
  });
});

describe.each(Object.keys(COMPILERS))('%s', (alias) => {
  it.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('holds the type tests under %s', (moduleResolution, module) => {
    const compilerOptions = {
      ...STRICT,
      module,
      moduleResolution,
      noUnusedLocals: false,
      skipLibCheck: false,
      rootDir: '.',
      outDir: 'out',
    };
    const files = readdirSync('type-tests').filter((name) => name.endsWith('.ts'));
    user.write({ 'types.json': { compilerOptions, files: files.map((name) => `type-tests/${name}`) } });
    expect(tsc(alias, 'types.json')).toMatchObject({ status: 0, stdout: '' });
  });
});

it('words the commonest mistakes for someone new', async () => {
  user.run(
    'mintmark generate EUR USD --out money.ts && mintmark generate EUR --context Sales --out sales.ts',
  );
  user.write({
    'mistakes.ts': [...PRELUDE, ...Object.values(MISTAKES)].join('\n'),
    'mistakes.json': { compilerOptions: { ...STRICT, noEmit: true }, files: ['mistakes.ts'] },
  });
  const { stdout } = tsc('ts6', 'mistakes.json');
  const entries = Object.entries(MISTAKES).map(([name, code], index) => {
    const start = `^mistakes\\.ts\\(${PRELUDE.length + index + 1},(\\d+)\\): error TS\\d+: `;
    const [, column, message] = new RegExp(`${start}(.*(?:\\n .*)*)`, 'm').exec(stdout);
    // The caret shows which argument is blamed.
    return `# ${name}\n${code}\n${'^'.padStart(column)}\n${message}\n`;
  });
  await expect(entries.join('\n')).toMatchFileSnapshot('compiler-messages.txt');
});
