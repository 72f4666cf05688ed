import { itChecks } from '../tester.js';

itChecks('no-rounding', {
  passes: ['own.round(); Math.round(n); p.multiply(2).split(2)', "rate.multiply('0.995').convert(a)"],
  reports: {
    rounding: [
      'p.round()',
      "rate.convertAndRound(a, 'floor')",
      'view.roundToCash()',
      "p.exact()['roundWithRemainder']()",
      'Price.fromNet(p, vatRate).round()',
      'RoundingLedger.of(EUR).settle(p)',
      'invoiceTotals({ currency: EUR, lines: [] })',
    ],
  },
});
