import { itChecks } from '../tester.js';

const BLOCKS = `import { Brackets, Fee, Tax, TaxDue } from 'mintmark/domain';
import { compound, toDecimal } from 'mintmark/decimal';`;

itChecks('no-bare-factor', {
  passes: [
    "a.multiply('0.19'); a.divide(-12); const HALF = 0.5; a.multiply(HALF); a.multiply(n ? 2 : 3); a.multiply(BigInt(n))",
    'a.multiply(Percent.of(text)); a.multiply(Percent.fromFraction(n)); a.divide(Ratio.of(n, n)); Ratio.of(1).add(n)',
    'a.times(n); a.split(n); a.allocate([n, 1]); EUR.rounded(text); ConversionRate.of(EUR, USD, text); own.multiply(n)',
    'invoiceTotals({ currency: EUR, lines: [{ unitPrice: a, quantity: n, vatRate }] })',
    `${BLOCKS} a.multiply(toDecimal(text)); compound(a, Percent.of(n), n)`,
  ],
  reports: {
    bare: [
      'declare const row: { commission: string }; net.multiply(row.commission)',
      'a.divide(n)',
      'p.exact().multiply(n + 1)',
      'a.multiply(JSON.parse(text))',
      'declare const share: string | Ratio; rate.multiply(share)',
      `${BLOCKS} TaxDue.shareOf(net, text)`,
      `${BLOCKS} Brackets.of([{ rate: n }])`,
      `${BLOCKS} compound(a, n, 10)`,
    ],
  },
});
