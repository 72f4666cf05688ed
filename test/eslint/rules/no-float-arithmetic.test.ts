import { describe } from 'vitest';
import { itChecks } from '../tester.js';

const CASES = {
  passes: [
    "rate.multiply('0.995').convertAndRound(a); rate.multiply(Percent.of(100 - n))",
    'p.multiply(n - 1); a.multiply(Ratio.of(30 - n, 30)); Percent.of(100 - n); EUR.fromMinorUnits(n * n)',
    '(guests: number) => a.divide(1 + guests); let tokens = 0; tokens += n; p.multiply(tokens)',
    'p.multiply(Math.max(0, n - 1)); p.multiply(Math.ceil(n / 1000)); p.multiply(BigInt(n - 1))',
    'const days = Math.round((Date.now() - n) / 86_400_000); a.multiply(Ratio.of(days, 30))',
    'EUR.fromMinorUnits(Math.floor(n / 2)); a.minorUnits / 2n; Number(a.minorUnits) / Number(b.minorUnits)',
    'a.split(n + 1); a.times(n * 2); list[n - 1]',
    "a.multiply(n); a.multiply(-0.5); a.multiply(text + '0'); a.multiply(2n * 3n); PreciseEUR(19.99)",
    'a.divide(24 * 60); a.divide(list.length - 1); let count = 0; count += 1; a.divide(count)',
    'own.multiply(n * 2); Number(own.amount); ({ quantity: n * 2 }); [n / 2]',
    'const priceAt = (index: number) => a; priceAt(n + 1)',
    'Ratio.of(n).toFixed(n + 1, "ceil")',
    'RoundedEUR(n / 100); const SCALE = 1000; EUR.precise((n - 1) / SCALE); EUR.exact(n / 10 ** 8); a.multiply(n / 10_000)',
    'EUR.fromMinorUnits(5 * 100); EUR.fromMinorUnits(list.length * 100); EUR.fromMinorUnits(BigInt(n) * 100n); a.times(n * 100)',
  ],
  reports: {
    float: [
      'PreciseEUR(0.1 + 0.2)',
      'RoundedEUR((n * 1.19) / 100)',
      'RoundedEUR(n / 12)',
      'RoundedEUR(n / 100 + 1)',
      'SalesPrice(parseFloat(text))',
      'p.multiply(1 + n / 100)',
      'rate.multiply(1 - n / 100)',
      'rate.convertAndRound(PreciseEUR(n * 1.19))',
      'const share = 1 / 3; () => a.multiply(-share)',
      'let total = 0; total += 0.1; EUR.rounded(total)',
      'const VAT = 0.19; a.multiply(n * VAT)',
      'RoundedEUR((n * 1.19).toFixed(2))',
      'EUR.fromMinorUnits(Math.round(n * 100))',
      'ConversionRate.of(USD, EUR, 1 / n)',
      'Ratio.of(`${n / 3}`)',
      'a.allocate([n / 3, 1])',
      'invoiceTotals({ currency: EUR, lines: [{ unitPrice: p, quantity: n / 60, vatRate }] })',
      'const terms = { factor: 1 + n / 100 }; a.multiply(terms.factor)',
      'const factor = () => 1 + n / 100; a.multiply(factor())',
      '[n / 3].map((share) => a.multiply(share))',
      "import type { Numeric } from 'mintmark'; declare function Share(props: { of: Numeric }): null; <Share of={n / 3} />",
    ],
    toFloat: [
      'Number(a.amount)',
      'Number.parseFloat(view.amount)',
      '+p.amount',
      'const { amount } = a; Number(amount)',
      'list.map((each) => each.amount).map((each) => parseFloat(each))',
    ],
    scaled: [
      'EUR.fromMinorUnits(n * 100)',
      'const CENTS = 100, cents = CENTS * n; EUR.fromMinorUnits(BigInt(cents))',
      'paid.currency.fromMinorUnits(n * 10 ** paid.currency.exponent)',
      "import { fromProcessorUnits } from 'mintmark/payments'; fromProcessorUnits(n * 100 + 30, EUR, 'stripe')",
    ],
    minorUnits: ['Number(a.minorUnits) / 12', 'const cents = Number(a.minorUnits); Math.round(cents * 1.19)'],
  },
};

itChecks('no-float-arithmetic', CASES);

describe('a number that only its name shows to be a rate', () => {
  const named = '(taxRate: number) => a.multiply(1 + taxRate)';
  itChecks('no-float-arithmetic', { passes: [named], reports: {} });
  itChecks('maybe-float-arithmetic', {
    passes: [...CASES.passes, ...CASES.reports.float],
    reports: { float: [named] },
  });
});
