import { itChecks } from './tester.js';

const RULE = 'no-mismatched-equals';

itChecks(RULE, {
  passes: [
    'a.equals(b); view.equals(a); either.equals(usd); a.equals(maybe);',
    'p.round().equals(a); p.exact().equals(a.exact());',
    'EUR.equals(USD);',
    'export const same = <C extends string>(m: RoundedMoney<C>) => m.equals(a);',
    'declare const expect: any; expect(a.equals(usd)).toBe(false);',
  ],
  reports: {
    currency: [
      'a.equals(usd);',
      'maybe?.equals(usd);',
      'list.some((m) => m.equals(usd));',
      'const { total } = { total: usd }; a.equals(total);',
    ],
  },
});
