import { itChecks } from '../tester.js';

const RULE = 'no-money-keys';

itChecks(RULE, {
  passes: [
    'new WeakMap<RoundedEUR, string>().get(a); new WeakSet([a]);',
    'new Map<string, RoundedEUR>().set(text, a);',
    'new Set(list.map((m) => m.toString()));',
    'new Set(views.map((m) => m.currency)); new Set([own]);',
  ],
  reports: {
    member: [
      'new Set([a, b]);',
      'export const seen: Set<RoundedEUR> = new Set();',
      'new Set([Ratio.of(19)]);',
      'export const allows = (prices: ReadonlySet<RoundedEUR>) => prices.has(a);',
    ],
    key: [
      'const names = new Map<RoundedEUR, string>(); names.get(a);',
      'new Map(list.map((m) => [m, text]));',
    ],
  },
});
