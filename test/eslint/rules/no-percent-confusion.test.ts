import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks } from '../tester.js';

const RULE = 'maybe-percent-confusion';
const COMPOUND = "import { compound } from 'mintmark/decimal';";
const CHARGES = "import { Fee, Tax } from 'mintmark/domain';";

itChecks(RULE, {
  passes: [
    "VatRate.percent(19); VatRate.percent(0); VatRate.percent('2.1'); VatRate.percent(0.25); VatRate.percent(n)",
    "Percent.of(0.19); Percent.of('0.5'); a.multiply(19); ({ percent: 0.029 })",
    'const percent = 19; a.multiply(percent).divide(100); a.divide(100).multiply(percent); own.multiply(percent)',
    'const percent = 19; const scaled = a.multiply(percent); scaled.divide(100)',
    'VatRate.percent(Percent.of(19).fraction.multiply(100)); VatRate.percent(Ratio.of(19)); ({ percent: Percent.of(5).fraction })',
    'const vat = 1.19; a.multiply(vat)',
    `${COMPOUND} compound(a, '0.05', 10); compound(a, Percent.of(5).fraction, 10); Math.max(1, 5, 10)`,
    `${CHARGES} Tax.percent('GST', 5); Tax.percent('Transit', 0.1); Fee.of({ percent: '2.9' }); Fee.of({ percent: 0.025 })`,
  ],
  reports: {
    fraction: [
      'VatRate.percent(0.19)',
      'VatRate.percent(Percent.of(0.19))',
      "const rates = { de: '0.19' }; VatRate.percent(rates.de)",
      '[0.07, 0.19].map((each) => VatRate.percent(each))',
      'const fraction = 0.5; Percent.of(fraction)',
      `${CHARGES} Tax.percent('PST', 0.07)`,
      `${CHARGES} Tax.percent('GST', 0.1)`,
      `${CHARGES} Fee.of({ percent: '0.029' })`,
    ],
    percent: [
      `${COMPOUND} compound(a, 5, 10)`,
      `${COMPOUND} const loan = { interest: 5 }; compound(a, loan.interest, n)`,
      "import { Brackets } from 'mintmark/domain'; Brackets.of([{ upTo: a, rate: 10 }, { rate: '0.2' }])",
      "import { TaxDue } from 'mintmark/domain'; TaxDue.shareOf(net, 19)",
      "import { annuityPayment } from 'mintmark/decimal'; annuityPayment({ principal: a, rate: 5.9, periods: 60 })",
      "import { presentValue } from 'mintmark/decimal'; presentValue([{ amount: a, at: 1 }], 8)",
      'const DISCOUNT_PERCENT = 15; a.multiply(DISCOUNT_PERCENT).round()',
    ],
  },
});

itChecks('no-percent-confusion', {
  passes: [
    'VatRate.percent(0.19); const fraction = 0.5; Percent.of(fraction); const percent = 15; a.multiply(percent)',
    'VatRate.percent(vatRate.percentage); VatRate.percent(vatRate.rate.multiply(100)); VatRate.percent(Ratio.of(19))',
    'Percent.fromFraction(a.ratioTo(b)); a.multiply(vatRate.rate); declare const row: { rate: Ratio }; Percent.of(row.rate)',
    'declare class Mine { static percent(of: Ratio): Mine } Mine.percent(Percent.of(5).fraction); ({ percent: vatRate.rate })',
  ],
  reports: {
    twice: [
      'VatRate.percent(Percent.of(n).fraction)',
      'const share = Percent.of(19).fraction; VatRate.percent(share)',
      'const { rate: share } = vatRate; Percent.of(share.toString())',
      'VatRate.percent(Percent.of(19).fraction)',
      'Percent.of(a.ratioTo(b))',
      `${CHARGES} Tax.percent('GST', Percent.of(5).fraction)`,
      `${CHARGES} declare const levy: Tax; Tax.percent('IPT', levy.rate)`,
      `${CHARGES} Fee.of({ percent: Percent.of('2.9').fraction })`,
      `${CHARGES} Fee.of({ percent: Fee.of({ percent: 1 }).rate.add(vatRate.rate) })`,
    ],
  },
});

it.each([
  ["VatRate.percent('0.07')", "VatRate.percent('7')"],
  [`${COMPOUND} compound(a, 5, 10)`, `${COMPOUND} compound(a, 0.05, 10)`],
])('turns %s into %s', (code, fixed) => {
  expect(withSuggestion(RULE, code)).toBe(fixed);
  expect(typeErrors(fixed)).toEqual([]);
});
