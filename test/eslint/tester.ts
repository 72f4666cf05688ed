import { resolve } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { beforeAll, expect, it } from 'vitest';
import mintmark from 'mintmark/eslint';

const PRELUDE = `
import { ConversionRate, CurrencySet, Percent, Ratio } from 'mintmark';
import type { AnyCurrency, AnyConversionRate, AnyRoundedMoney, Currency, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { Gross, invoiceTotals, Net, Price, RoundingLedger, VatRate } from 'mintmark/domain';
import { PreciseEUR as SalesPrice } from '../../examples/sales/money.js';
declare const a: RoundedEUR, b: RoundedEUR, usd: RoundedUSD, p: PreciseEUR, list: RoundedEUR[];
declare const maybe: RoundedEUR | undefined, either: RoundedEUR | RoundedUSD, view: AnyRoundedMoney, views: AnyRoundedMoney[];
declare const rate: ConversionRate<'EUR', 'USD'>, vatRate: VatRate, n: number, text: string, json: unknown;
declare class Own { round(): Own; multiply(by: number): Own; as(other: unknown): Own; amount: string; net: PreciseEUR }
declare const own: Own, net: RoundedMoney<Net<'EUR'>>, gross: RoundedMoney<Gross<'EUR'>>;
const orders = CurrencySet.of([EUR, USD]).inRole('order'), paid = orders.get(text).rounded(text);
`;

const root = resolve('test/eslint');
const linter = new Linter();

// With no `paths`, the name `mintmark` means the built package, whose declarations the rules know.
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(
  { ...config.compilerOptions, paths: {}, jsx: 'preserve' },
  resolve('.'),
);
const host = ts.createCompilerHost(options, true);
const parsed = new Map();

/**
 * Compiles each piece of code as a file of one program, because a new program takes far longer than a new file. Code with a
 * JSX tag is TSX. The result tells what a rule says of one piece. `rule` is a name, or a name and its options.
 */
function compile(codes) {
  const pathOf = (code) => `${root}/case-${codes.indexOf(code)}.${/<\/|\/>/.test(code) ? 'tsx' : 'ts'}`;
  const texts = new Map(codes.map((code) => [pathOf(code), PRELUDE + code]));
  const program = ts.createProgram([...texts.keys()], options, {
    ...host,
    getSourceFile(path, target) {
      if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), target, true);
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, target));
      return parsed.get(path);
    },
  });
  const languageOptions = {
    parser: tseslint.parser,
    parserOptions: { programs: [program], tsconfigRootDir: root },
  };

  return (rule, code) => {
    const [name, ...settings] = [rule].flat();
    const rules = { [`mintmark/${name}`]: ['error', ...settings] };
    return linter.verify(
      PRELUDE + code,
      { files: ['**/*.{ts,tsx}'], languageOptions, plugins: { mintmark }, rules },
      pathOf(code),
    );
  };
}

/** What one rule says of some code. */
export function lint(rule, code) {
  return compile([code])(rule, code);
}

/** Tests that the rule passes some code, and reports each of the rest once, with that message. */
export function itChecks(rule, { passes, reports }) {
  let lintCase;
  beforeAll(() => void (lintCase = compile([...passes, ...Object.values(reports).flat()])));

  it.each(passes)('passes %s', (code) => {
    expect(lintCase(rule, code)).toEqual([]);
  });

  it.each(Object.entries(reports).flatMap(([id, cases]) => cases.map((code) => [code, id])))(
    'reports %s',
    (code, id) => {
      expect(lintCase(rule, code).map(({ messageId }) => messageId)).toEqual([id]);
    },
  );
}
