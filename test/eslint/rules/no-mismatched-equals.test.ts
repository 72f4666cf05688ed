import { itChecks } from '../tester.js';

const RULE = 'no-mismatched-equals';

itChecks(RULE, {
  passes: [
    'a.equals(b); view.equals(a); either.equals(usd); a.equals(maybe);',
    'p.round().equals(a); p.exact().equals(a.exact());',
    'EUR.equals(USD);',
    'export const same = <C extends string>(m: RoundedMoney<C>) => m.equals(a);',
    "import { expect } from 'vitest'; expect(a.equals(usd)).toBe(false);",
    "import check from 'node:assert'; check(a.equals(usd)); check.equal(a.equals(usd), false);",
    'net.equals(net); net.equals(a); view.equals(net); Net.unwrap(net).equals(Gross.unwrap(gross));',
  ],
  reports: {
    meaning: ['net.equals(gross);', 'Net(paid).equals(Gross(paid));'],
    currency: [
      'const expect = (value: boolean) => value; expect(a.equals(usd));',
      'a.equals(usd);',
      'maybe?.equals(usd);',
      'list.some((m) => m.equals(usd));',
      'const { total } = { total: usd }; a.equals(total);',
    ],
  },
});
