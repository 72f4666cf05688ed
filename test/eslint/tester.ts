import { resolve } from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import mintmark from 'mintmark/eslint';

const PRELUDE = `
import { ConversionRate, CurrencySet, Percent, Ratio } from 'mintmark';
import type { AnyCurrency, AnyConversionRate, AnyRoundedMoney, Currency, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { Gross, invoiceTotals, Net, Price, RoundingLedger, VatRate } from 'mintmark/domain';
import { PreciseEUR as SalesPrice } from '../../../examples/sales/money.js';
declare const a: RoundedEUR, b: RoundedEUR, usd: RoundedUSD, p: PreciseEUR, list: RoundedEUR[];
declare const maybe: RoundedEUR | undefined, either: RoundedEUR | RoundedUSD, view: AnyRoundedMoney, views: AnyRoundedMoney[];
declare const rate: ConversionRate<'EUR', 'USD'>, vatRate: VatRate, n: number, text: string, json: unknown;
declare class Own { round(): Own; multiply(by: number): Own; as(other: unknown): Own; amount: string; net: PreciseEUR }
declare const own: Own, net: RoundedMoney<Net<'EUR'>>, gross: RoundedMoney<Gross<'EUR'>>;
const orders = CurrencySet.of([EUR, USD]).inRole('order'), paid = orders.get(text).rounded(text);
`;

const root = resolve('test/eslint/project');
const linter = new Linter();

/** What one rule says of some code. `rule` is a name, or a name and its options. Code with a JSX tag is linted as TSX. */
export function lint(rule, code) {
  const [name, ...options] = [rule].flat();
  const languageOptions = {
    parser: tseslint.parser,
    parserOptions: { projectService: true, tsconfigRootDir: root, disallowAutomaticSingleRunInference: true },
  };
  const config = {
    files: ['**/*.{ts,tsx}'],
    languageOptions,
    plugins: { mintmark },
    rules: { [`mintmark/${name}`]: ['error', ...options] },
  };
  return linter.verify(PRELUDE + code, config, `${root}/${/<\/|\/>/.test(code) ? 'view.tsx' : 'file.ts'}`);
}

/** Tests that the rule passes some code, and reports each of the rest once, with that message. */
export function itChecks(rule, { passes, reports }) {
  it.each(passes)('passes %s', (code) => {
    expect(lint(rule, code)).toEqual([]);
  });

  it.each(Object.entries(reports).flatMap(([id, cases]) => cases.map((code) => [code, id])))(
    'reports %s',
    (code, id) => {
      expect(lint(rule, code).map(({ messageId }) => messageId)).toEqual([id]);
    },
  );
}
