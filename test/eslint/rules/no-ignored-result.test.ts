import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks, lint } from '../tester.js';

const RULE = 'no-ignored-result';

itChecks(RULE, {
  passes: [
    'let total = a; total = total.add(b);',
    'own.round(); list.push(a); list.sort((x, y) => x.compare(y));',
    'declare const expect: any; expect(() => a.add(b)).toThrow(); expect(() => { a.divide(0); }).toThrow();',
    'declare const assert: any; const attempt = () => { a.divide(0); }; assert.throws(attempt);',
    'export function isValid() { try { a.multiply(text); return true; } catch { return false; } }',
    'view.as(EUR); EUR.rounded(text); void a.add(b);',
    '// @ts-expect-error The currencies differ.\na.add(usd);',
    'export const more = list.map((m) => m.add(b));',
    'let ledger = RoundingLedger.of(EUR); const result = ledger.settle(p); ledger = result.ledger; ledger.balance;',
    'const ledger = RoundingLedger.of(EUR); export const { payment } = ledger.settle(p);',
    'let ledger = RoundingLedger.of(EUR), payment; for (const due of [p]) ({ ledger, payment } = ledger.settle(due));',
  ],
  reports: {
    ignored: [
      'a.add(b);',
      'maybe?.negate();',
      'let total = a; setTimeout(() => { total.add(b); });',
      'declare const run: any; run(() => { a.add(b); a.toString(); });',
      'p.round();',
      'a.split(3);',
      'rate.convert(a);',
      "import { Quantity } from 'mintmark/domain'; const used = Quantity.of(1, 'kWh'); used.add(used);",
      "import { UnitPrice } from 'mintmark/domain'; UnitPrice.of(a, 'kWh').convert(rate);",
      "import { Period } from 'mintmark/domain'; declare const april: Period; april.prorate(a, april);",
      "import { PackagePrice } from 'mintmark/domain'; PackagePrice.of(100, p).priceFor(n);",
      'Ratio.of(19).add(1);',
      'n > 0 && a.add(b);',
      'list.forEach((m) => a.add(m));',
      'list.map((m) => m.add(b));',
      'class Cart { total = a; put() { this.total.add(b); } }',
      "import { MoneyBag } from 'mintmark/domain'; declare const bag: MoneyBag<'EUR'>; bag.add(a);",
      'declare const Button: (props: { onClick: () => void }) => null; <Button onClick={() => a.add(b)} />;',
    ],
    dropped: [
      'const ledger = RoundingLedger.of(EUR); const { payment } = ledger.settle(p); ledger.balance;',
      'const ledger = RoundingLedger.of(EUR); export const paid = [p].map((due) => ledger.settle(due).payment);',
    ],
  },
});

it.each([['let total = a; total.add(b);', 'let total = a; total = total.add(b);']])(
  'suggests for %s the code %s, which compiles',
  (code, better) => {
    expect(withSuggestion(RULE, code)).toBe(better);
    expect(typeErrors(better)).toEqual([]);
  },
);

it('suggests no assignment to a constant', () => {
  expect(lint(RULE, 'a.add(b);')[0].suggestions).toBeUndefined();
});

itChecks('no-ignored-result', {
  passes: ['/** @rounds */ function book() { return p.round(); } book();'],
  reports: { unused: ["import { applyTaxes } from 'mintmark/domain'; applyTaxes(a, []);"] },
});
