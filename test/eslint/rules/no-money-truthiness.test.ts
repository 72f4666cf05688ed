import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks } from '../tester.js';

const RULE = 'no-money-truthiness';

itChecks(RULE, {
  passes: [
    'if (maybe) maybe.add(a); export const m = maybe || a, has = !!maybe;',
    'if (!a.isZero() && a.compare(b) > 0) a.toString();',
    'declare const order: { discount?: RoundedEUR }; if (order.discount) order.discount.add(a);',
    'declare const prices: Record<string, RoundedEUR>; const price = prices[text]; if (price) price.add(a);',
    'const [first] = list; if (first) first.add(a);',
    'let best: RoundedEUR | undefined; for (const m of list) if (!best || m.greaterThan(best)) best = m;',
    "export function charge(m: RoundedEUR) { if (!m) throw new TypeError('An amount is required.'); }",
    'list.sort((x, y) => x.compare(y) || n);',
    'list.sort((x, y) => { const order = x.compare(y); if (order) return order; return n; });',
    '[a, maybe].filter(Boolean); export const m = (n > 0 && a) || b;',
    '<b>{maybe && <i />}</b>;',
    'if (own) own.round();',
  ],
  reports: {
    amount: [
      'if (a) n;',
      'export const m = a || b;',
      'export const free = !a.subtract(b);',
      "export const label = ({ fee }: { fee: RoundedEUR }) => (fee ? 'fee' : 'free');",
      'const due = a.subtract(b); while (due) n;',
      'list.filter((m) => m);',
      'Boolean(p);',
      '<b>{a && <i />}</b>;',
    ],
    ratio: ['if (Ratio.of(n)) n;'],
    filter: ['list.filter(Boolean);'],
    uncalled: ['if (a.isZero) n;', 'if (!a.isZero) n;', 'list.filter((m) => m.isNegative);'],
    compare: ['if (a.compare(b)) n;', 'const same = a.compare(b); if (same) n;'],
  },
});

it.each([
  ['if (a) n;', 'if (!a.isZero()) n;'],
  ['if (!a) n;', 'if (a.isZero()) n;'],
  ['if (!a.isZero) n;', 'if (!a.isZero()) n;'],
  ['list.filter(Boolean);', 'list.filter((amount) => !amount.isZero());'],
])('suggests for %s the code %s, which compiles', (code, better) => {
  expect(withSuggestion(RULE, code)).toBe(better);
  expect(typeErrors(better)).toEqual([]);
});
