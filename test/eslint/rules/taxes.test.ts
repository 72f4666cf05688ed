import { describe } from 'vitest';
import { itChecks } from '../tester.js';

const TAXES =
  "import { applyTaxes, salesTaxTotals, Tax } from 'mintmark/domain'; const gst = Tax.percent('GST', Percent.of(5));";

describe.each([
  ['no-rounding', 'rounding', ['applyTaxes(a, [gst])', 'salesTaxTotals({ currency: EUR, lines: [] })']],
  ['no-ignored-result', 'ignored', ['applyTaxes(a, [gst]).gross.add(b);']],
  ['no-money-operators', 'compare', ['applyTaxes(a, [gst]).net === b']],
])('%s on taxes', (rule, message, cases) => {
  itChecks(rule, {
    passes: [`${TAXES} export const isSame = gst.equals(Tax.percent('QST', Percent.of('9.975')));`],
    reports: { [message]: cases.map((code) => `${TAXES} ${code}`) },
  });
});
