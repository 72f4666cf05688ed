import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks } from '../tester.js';

const RULE = 'no-wrong-rounding-order';

itChecks(RULE, {
  passes: [
    "p.divide(12).multiply(6); rate.convert(a).round('floor')",
    'p.round().split(3); p.split(3).map((part) => part.roundWithRemainder()); [p].map((each) => each.round())',
    "rate.convert(p).round(); rate.convert(p, 'floor').round('floor'); rate.convert(a.exact()).round('floor')",
    "p.round('halfExpand').roundTo(1, 'floor'); a.roundTo(1, 'floor'); () => { const total = p.round(); return [total, total.roundToCash()] }",
    "rate.convertAndRound(a, 'floor'); rate.multiply('0.995').convertAndRound(p, 'ceil')",
  ],
  reports: {
    again: [
      "p.round().roundTo(1, 'floor')",
      '() => { const cents = Net(p.round()); return cents.roundToCash() }',
      "rate.convertAndRound(a).roundTo(5, 'ceil')",
    ],
    parts: [
      'p.split(3).map((part) => part.round())',
      'const [first] = p.allocate([1, 2]); first.round()',
      'for (const part of p.split(n)) part.roundToCash()',
      'const { seller } = p.allocate({ seller: 9, platform: 1 }); seller.round()',
    ],
    twice: [
      "rate.multiply('0.995').convert(p).round('floor')",
      "rate.convert(p).round('floor')",
      "const mode = 'ceil', paid = rate.convert(p); paid.round(mode)",
      "rate.convert(p, 'halfEven').roundTo('0.05', 'floor')",
    ],
  },
});

it.each([["rate.convert(p).round('floor')", "rate.convert(p.exact()).round('floor')"]])(
  'turns %s into %s',
  (code, fixed) => {
    expect(withSuggestion(RULE, code)).toBe(fixed);
    expect(typeErrors(fixed)).toEqual([]);
  },
);
