import { cpSync, readdirSync } from 'node:fs';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { consumer, STRICT } from './consumer.js';

/** Each compiler checks the type tests once. Between them they cover both ways of resolving modules. */
const COMPILERS = {
  ts5: { version: '5.4.5', module: 'nodenext', moduleResolution: 'nodenext' },
  ts6: { version: '~6.0', module: 'esnext', moduleResolution: 'bundler' },
  ts7: { version: '^7.0', module: 'nodenext', moduleResolution: 'nodenext' },
};

/** tsd's assertions as plain functions, so that any compiler can judge them. tsd itself also checks that types are identical. */
const TSD = `
export declare function expectType<T>(value: T): void;
export declare function expectAssignable<T>(value: T): void;
`;

/**
 * Mistakes with meanings, each with the two descriptions that the last line of its message must have. No two compare
 * the same types, because TypeScript 5.4 explains a difference only once.
 */
const MEANING_MISTAKES = {
  'two meanings': ['net.add(gross);', 'gross in EUR', 'net in EUR'],
  'a meaning and none': ['net.add(eur);', 'EUR', 'net in EUR'],
  'two meanings in a role': [
    'orders.adopt(net).add(orders.adopt(gross));',
    'gross in the order currency',
    'net in the order currency',
  ],
  'two meanings in a context': [
    "Net(SalesEUR('1')).add(Gross(SalesEUR('1')));",
    'gross in EUR in Sales',
    'net in EUR in Sales',
  ],
  'a second meaning': ['Gross(net);', 'net in EUR', 'EUR'],
  'a share of the wrong base': ['TaxDue.shareOf(TaxDue(eur), Percent.of(19));', 'tax in EUR', 'net in EUR'],
  'a part with the wrong meaning': ['Gross.sum({ net, tax: gross });', 'gross in EUR', 'tax in EUR'],
  'tax on a gross amount': ['applyTaxes(Gross(usd), []);', 'gross in USD', 'net in USD'],
  'gross lines on a net invoice': [
    'invoiceTotals({ currency: EUR, lines: [{ unitPrice: gross, quantity: 1, vatRate: VatRate.percent(Percent.of(19)) }] });',
    'gross in EUR',
    'net in EUR',
  ],
};

/** Mistakes with lists of amounts, each with the two currencies that its message must end with, in either order. */
const LIST_MISTAKES = {
  'weights in two currencies': ['eur.allocate([eur, GBP.zero]);', 'EUR', 'GBP'],
  'named weights in two currencies': ['eur.allocate({ a: eur, b: JPY.zero });', 'EUR', 'JPY'],
  'a cap in another currency': ['allocateCapped(eur, [1, 1], [eur, CHF.zero]);', 'CHF', 'EUR'],
  'a precise cap in another currency': ['allocateCapped(price, [1], [CAD.precise(1)]);', 'CAD', 'EUR'],
  'capped weights in two currencies': ['allocateCapped(eur, [usd, JPY.zero], [eur, eur]);', 'JPY', 'USD'],
  'a bag that is limited to another currency': ['MoneyBag.limitedTo(GBP, [CHF.zero]);', 'CHF', 'GBP'],
};

/** Inputs that do not say what they are, each with the remedy that the last line of its message must name. */
const INPUT_MISTAKES = {
  'a bare rate of tax': ['VatRate.percent(19);', 'Percent.of('],
  'a bare rate of a fee': ["Fee.of({ percent: '2.9' });", 'Percent.of('],
  'a bare rate of a bracket': ['Brackets.of([{ rate: 0.2 }]);', 'Percent.of('],
  'a bare rate of interest': ['compound(eur, 0.05, 2);', 'Percent.of('],
  'a fraction as a rate of interest': ['compound(eur, eur.ratioTo(eur), 2);', 'Percent.fromFraction('],
  'a bare share': ["TaxDue.shareOf(net, '0.12');", 'Percent.of('],
  'a fraction as a percentage': ['Percent.of(eur.ratioTo(eur));', 'Percent.fromFraction()'],
  'a number with no unit': ['EUR.rounded(Date.now());', 'fromMajorUnits() or fromMinorUnits()'],
  'text that may be missing': ['RoundedEUR([eur.amount].at(1));', "'undefined' is not assignable"],
  'a percentage that may be missing': ['Percent.of([19].at(1));', "'undefined' is not assignable"],
  'a bigint with no unit': ['RoundedEUR(eur.minorUnits);', 'fromMajorUnits() or fromMinorUnits()'],
  'an unknown key of a line': [
    'invoiceTotals({ currency: EUR, lines: [1].map((quantity) => ({ ...line, quantity, discount: eur })) });',
    'discount is not a known key',
  ],
  'an unknown key of a rate': [
    "RateTable.of([{ source: 'JPY', target: 'CZK', factor: '21', nominal: 100 }]);",
    'nominal is not a known key',
  ],
  'one limit for several currencies': ['roundedMoneySchema(orders, { max: 100 });', 'roleSet.amounts()'],
  'equals across currencies': ['eur.equals(usd);', 'convert it'],
  'equals across kinds': ['eur.equals(price);', 'call exact() on both'],
  'a limit with no unit': ['roundedMoneySchema(EUR, { max: Date.now() });', 'fromMinorUnits()'],
  'equals across meanings': ['net.equals(gross);', 'call unwrap() on both'],
  toLocaleString: ['eur.toLocaleString();', 'formatMoney()'],
};

const codesOf = (mistakes) =>
  Object.fromEntries(Object.entries(mistakes).map(([name, [code]]) => [name, code]));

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
  'two roles':
    "currencies.inRole('order').get('EUR').rounded(1).add(currencies.inRole('payment').get('EUR').rounded(1));",
  'two roles of every currency':
    "everyCurrency.inRole('order').get('EUR').rounded(1).add(everyCurrency.inRole('payout').get('EUR').rounded(1));",
  'a role and a known currency': 'orders.adopt(eur).add(eur);',
  'a rate of another role':
    "ConversionRate.of(everyCurrency.inRole('payout').get('EUR'), EUR, 1).convert(orders.adopt(eur));",
  'a sum in two currencies': 'RoundedMoney.sum(EUR, [eur, usd]);',
  'an invoice line in another currency':
    'invoiceTotals({ currency: EUR, lines: [{ unitPrice: usd, quantity: 1, vatRate: VatRate.percent(Percent.of(19)) }] });',
  'a prepayment in another currency': 'invoiceTotals({ currency: EUR, lines: [], prepaid: usd });',
  'a missing case': 'currencies.match(eur, { EUR: () => 1 });',
  ...codesOf(LIST_MISTAKES),
  'two contexts': "SalesEUR('1').add(eur);",
  'money times money': 'price.multiply(price);',
  ...codesOf(MEANING_MISTAKES),
  'money divided by money': 'eur.divide(eur);',
  'a percentage as an amount': 'EUR.rounded(Percent.of(19));',
  'exact compared with rounded': 'price.exact().lessThan(eur);',
  'a product added to a quotient': "eur.divide(3).add(eur.multiply('0.2'));",
  'a quotient added to a product': "eur.multiply('0.2').add(eur.divide(3));",
  'an unchecked sign': 'balanceOf(eur).deposit(eur);',
  'weights in a Map': "eur.allocate(new Map([['a', 1]]));",
  'a surplus part': 'Gross.sum({ net, tax: TaxDue(eur), fee: eur });',
  'two meanings in generic code':
    'export const f = <C extends string>(a: RoundedMoney<Net<C>>, b: RoundedMoney<Gross<C>>) => a.add(b);',
  'a missing part': 'Gross.sum({ net });',
  'a meaning in a bag of views': 'MoneyBag.of([net]);',
  ...codesOf(INPUT_MISTAKES),
};

const PRELUDE = [
  "import { ConversionRate, Percent, RoundedMoney } from 'mintmark';",
  "import { CAD, CHF, currencies as everyCurrency, GBP, JPY } from 'mintmark/currencies';",
  "import { allocateCapped, applyTaxes, balanceOf, Brackets, Fee, Gross, invoiceTotals, MoneyBag, Net, TaxDue, VatRate } from 'mintmark/domain';",
  "import { currencies, EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from './money.js';",
  "import { compound } from 'mintmark/decimal';",
  "import { RateTable } from 'mintmark/exchange';",
  "import { roundedMoneySchema } from 'mintmark/schema';",
  "import { formatMoney } from 'mintmark/format';",
  "import { RoundedEUR as SalesEUR } from './sales.js';",
  "const [eur, usd, price] = [RoundedEUR('1'), RoundedUSD('1'), PreciseEUR('1')];",
  'const line = { unitPrice: eur, vatRate: VatRate.percent(Percent.of(19)) };',
  'const [net, gross] = [Net(eur), Gross(eur)];',
  "const orders = everyCurrency.inRole('order');",
];

let user;
const tsc = (alias, config) => user.tryRun(`node node_modules/${alias}/bin/tsc --pretty false -p ${config}`);

/** The compiler's message for each mistake. */
function messagesOf(alias) {
  const { stdout } = tsc(alias, 'mistakes.json');
  return Object.fromEntries(
    Object.keys(MISTAKES).map((name, index) => {
      const start = `^mistakes\\.ts\\(${PRELUDE.length + index + 1},\\d+\\): error TS\\d+: `;
      const [, message] = new RegExp(`${start}(.*(?:\\n .*)*)`, 'm').exec(stdout);
      return [name, message];
    }),
  );
}

beforeAll(() => {
  user = consumer({
    install: [
      inject('tarball'),
      ...Object.entries(COMPILERS).map(([alias, { version }]) => `"${alias}@npm:typescript@${version}"`),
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
    'mistakes.ts': [...PRELUDE, ...Object.values(MISTAKES)].join('\n'),
    'mistakes.json': {
      compilerOptions: { ...STRICT, skipLibCheck: true, noEmit: true },
      files: ['mistakes.ts'],
    },
  });
  user.run(
    'mintmark generate EUR USD --out money.ts && mintmark generate EUR --context Sales --out sales.ts',
  );
});

describe.each(Object.entries(COMPILERS))('%s', (alias, { module, moduleResolution }) => {
  it(`holds the type tests under ${moduleResolution}`, () => {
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

  let messages;
  beforeAll(() => void (messages = messagesOf(alias)));

  it.each([
    ['precise where rounded is due', 'call exact() on both'],
    ['rounded into precise', 'call exact() on both'],
    ['exact compared with rounded', 'call exact() on both'],
    ['a product added to a quotient', 'call exact() on both, or give divide() a rounding mode'],
    ['a quotient added to a product', 'call exact() on both, or give divide() a rounding mode'],
    ['showing precise money', 'call round() first'],
    ['adding views', 'use inRole()'],
    ['money divided by money', 'use ratioTo()'],
    ['an unchecked sign', 'call nonNegative() first'],
    ['weights in a Map', 'Object.fromEntries(map)'],
  ])('names the remedy for %s', (name, remedy) => {
    expect(messages[name]).toContain(remedy);
  });

  it.each(Object.entries(INPUT_MISTAKES))('ends with the remedy for %s', (name, [, remedy]) => {
    expect(messages[name].split('\n').at(-1)).toContain(remedy);
  });

  it.each(Object.entries(LIST_MISTAKES))('ends with both currencies for %s', (name, [, ...codes]) => {
    const lines = messages[name].split('\n');
    expect(lines.length).toBeLessThanOrEqual(4);
    expect(
      /^ *Type '"(\w+)"' is not assignable to type '"(\w+)"'\.$/.exec(lines.at(-1)).slice(1).sort(),
    ).toEqual(codes);
  });

  if (alias === 'ts6')
    it('ends the commonest messages with a line that someone new can act on', async () => {
      const entries = Object.entries(messages).map(
        ([name, message]) => `${name}: ${message.split('\n').at(-1).trim()}\n`,
      );
      await expect(entries.join('')).toMatchFileSnapshot('compiler-messages.txt');
    });

  it('names both meanings in the last of at most four lines', () => {
    for (const [name, [, given, expected]] of Object.entries(MEANING_MISTAKES)) {
      const lines = messages[name].split('\n');
      expect.soft(lines.length, name).toBeLessThanOrEqual(4);
      expect
        .soft(lines.at(-1).trim(), name)
        .toBe(`Type '"${given}"' is not assignable to type '"${expected}"'.`);
    }
  });
});
