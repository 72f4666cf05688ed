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
    'function first() { return list[0]!; } if (first()) n;',
    'const first = () => { const [one] = list; return one!; }; if (first()) n;',
    'function last() { let found = a; for (let i = 0; i < n; i++) found = list[i]!; return found; } if (last()) n;',
    'const at = (i: number) => list[i]!; async function pick() { return n > 0 ? a : at(n); } if (await pick()) n;',
    'const pick = () => [1, 2].map((i) => list[i]!).reverse(); pick().filter(Boolean);',
    'declare function same<T>(value: T): T; if (same(list[0]!)) n;',
    'const order = { get fee() { return list[0]!; }, tip: list[1]! }; if (order.fee && order.tip) n;',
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
      'function total() { let sum = a; for (let i = 0; i < n; i++) sum = sum.add(list[i]!); return sum; } if (total()) n;',
      'const twice = (i: number) => list[i]!.times(2); if (twice(0)) n;',
      'const fee = () => list[0] ?? a; if (fee()) n;',
      'const lines = [{ price: a }]; function price() { return lines[0]!.price; } if (price()) n;',
      'declare const carts: RoundedEUR[][]; declare function total(of: RoundedEUR[]): RoundedEUR; if (total(carts[0]!)) n;',
      'const order = { get fee() { const [one = a] = [n].map((i) => list[i]!); return one.add(a); } }; if (order.fee) n;',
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
