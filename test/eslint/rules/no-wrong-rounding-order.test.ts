import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks } from '../tester.js';

const RULE = 'no-wrong-rounding-order';

itChecks(RULE, {
  passes: [
    'p.multiply(6).divide(12); p.exact().divide(12).multiply(6); a.divide(100).multiply(19)',
    "p.divide(12).multiply(Percent.of(19)); p.divide(12).multiply('0.5'); p.divide(12, 'floor').multiply(6)",
    '() => { const monthly = p.divide(12); return { monthly, half: monthly.multiply(6) } }',
    'p.round().split(3); p.split(3).map((part) => part.roundWithRemainder()); [p].map((each) => each.round())',
    "rate.convert(a).round(); rate.convert(a, 'floor').round('floor'); rate.convert(a.exact()).round('floor')",
    'p.divide(12).multiply(Percent.of(n)); p.divide(12).multiply(Ratio.of(1, 3)); p.divide(12).multiply(vatRate.rate).round()',
    "p.round('halfExpand').roundTo(1, 'floor'); a.roundTo(1, 'floor'); () => { const total = p.round(); return [total, total.roundToCash()] }",
    "rate.convertAndRound(a, 'floor'); rate.multiply('0.995').convertAndRound(p, 'ceil')",
  ],
  reports: {
    again: [
      "p.round().roundTo(1, 'floor')",
      '() => { const cents = Net(p.round()); return cents.roundToCash() }',
      "rate.convertAndRound(a).roundTo(5, 'ceil')",
    ],
    divideFirst: [
      "a.divide(150).multiply(Ratio.of(n, 60)).round('floor')",
      'const hours = Ratio.of(3, 2); Net(a.divide(150)).multiply(hours)',
      "(hours: Ratio) => a.divide(150).multiply(hours).round('ceil')",
      'p.divide(12).multiply(6)',
      '() => { const daily = a.divide(30); return daily.multiply(n) }',
      '() => { const plan = { daily: a.divide(30) }; return plan.daily.multiply(n) }',
    ],
    parts: [
      'p.split(3).map((part) => part.round())',
      'const [first] = p.allocate([1, 2]); first.round()',
      'for (const part of p.split(n)) part.roundToCash()',
      'const { seller } = p.allocate({ seller: 9, platform: 1 }); seller.round()',
    ],
    twice: [
      "rate.multiply('0.995').convert(a).round('floor')",
      "rate.convert(a).round('floor')",
      "const mode = 'ceil', paid = rate.convert(p); paid.round(mode)",
      "rate.convert(a, 'halfEven').roundTo('0.05', 'floor')",
    ],
  },
});

it.each([
  ['p.divide(12).multiply(6)', 'p.multiply(6).divide(12)'],
  ["rate.convert(a).round('floor')", "rate.convert(a.exact()).round('floor')"],
])('turns %s into %s', (code, fixed) => {
  expect(withSuggestion(RULE, code)).toBe(fixed);
  expect(typeErrors(fixed)).toEqual([]);
});
