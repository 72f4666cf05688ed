import { itChecks } from './tester.js';

itChecks('no-rounding', {
  passes: ['own.round(); Math.round(n); p.multiply(2).split(2)'],
  reports: {
    rounding: [
      'p.round()',
      'view.roundToCash()',
      "p.exact()['roundWithRemainder']()",
      'Price.fromNet(p, vatRate).round()',
      'RoundingLedger.of(EUR).settle(p)',
      'invoiceTotals({ currency: EUR, lines: [] })',
    ],
  },
});
