import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks } from '../tester.js';

const RULE = 'maybe-percent-confusion';
const CHARGES = "import { Fee, Tax } from 'mintmark/domain';";

itChecks(RULE, {
  passes: [
    "VatRate.percent(Percent.of(19)); VatRate.percent(Percent.of(0)); VatRate.percent(Percent.of('2.1'))",
    'VatRate.percent(Percent.of(0.25)); VatRate.percent(Percent.of(n)); VatRate.percent(Percent.fromFraction(0.19))',
    "Percent.of(0.19); a.multiply(Percent.of('0.19')); a.multiply(19); const fraction = 0.5; Ratio.of(fraction)",
    'const percent = 19; a.multiply(percent).divide(100); a.divide(100).multiply(percent); own.multiply(percent)',
    'const percent = 19; const scaled = a.multiply(percent); scaled.divide(100)',
    'const vat = 1.19; a.multiply(vat)',
    `${CHARGES} Tax.percent('Transit', Percent.of(0.1)); Fee.of({ percent: Percent.of(0.025) })`,
  ],
  reports: {
    fraction: [
      'VatRate.percent(Percent.of(0.19))',
      "const rates = { de: '0.19' }; VatRate.percent(Percent.of(rates.de))",
      '[0.07, 0.19].map((each) => VatRate.percent(Percent.of(each)))',
      'const fraction = 0.5; Percent.of(fraction)',
      `${CHARGES} Tax.percent('PST', Percent.of(0.07))`,
      `${CHARGES} Tax.percent('GST', Percent.of(0.1))`,
      `${CHARGES} Fee.of({ percent: Percent.of('0.029'), fixed: a })`,
    ],
    percent: ['const DISCOUNT_PERCENT = 15; a.multiply(DISCOUNT_PERCENT).round()'],
  },
});

it('suggests the percentage that was probably meant', () => {
  const fixed = withSuggestion(RULE, "VatRate.percent(Percent.of('0.07'))");
  expect(fixed).toBe("VatRate.percent(Percent.of('7'))");
  expect(typeErrors(fixed)).toEqual([]);
});
