import { expect, it } from 'vitest';
import { itChecks } from '../tester.js';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';

const RULE = 'maybe-unrounded-text';
const USE = 'declare function use(value: unknown): void;';
const using = (cases) => cases.map((code) => `${code} ${USE}`);

const ON_A_PAGE = [
  '<b>{p.amount}</b>;',
  '<b>{n > 0 && p}</b>;',
  '<b title={`${p}`} />;',
  'const errorKey = `Total: ${p}`; <b>{errorKey}</b>;',
  'declare const cell: { nodeType: number; textContent: string }; cell.textContent = p.amount;',
];

itChecks('no-unrounded-text', {
  passes: using([
    'use(`Total: ${p}`); declare const charge: any; charge({ amount: p.amount });',
    'declare const Tag: any; <Tag label={`${p}`} />; <input key={p.amount} defaultValue={p.amount} />; <b>{a.amount}</b>;',
    'declare const mine: { textContent: string }; mine.textContent = p.amount;',
  ]),
  reports: { page: ON_A_PAGE },
});

itChecks(RULE, {
  passes: using([
    ...ON_A_PAGE,
    'use(`${a} ${a.amount} ${p.round()} ${p.currency} ${own.amount}`); use(p); use(p.amount);',
    "import { formatPreciseMoney } from 'mintmark/format'; use(`Each: ${formatPreciseMoney(p, 'en')}`);",
    'use(new RangeError(`Cannot price ${p}`));',
    "class Refused extends Error { constructor() { super('Not ' + p); } } use(new Refused());",
    'class Refused extends Error {} const message = `Not ${p.amount}`; use(new Refused(message));',
    'console.log(`${p}`); console.assert(n > 0, String(p));',
    'declare const logger: any; const parts = [p.toString()]; logger.child({}).info({ parts }); logger.debug(() => `${p}`);',
    "declare const expect: any; expect(p.toString()).toBe('EUR 1'); expect(text).toBe(`${p}`);",
    'const seen = new Map<string, number>(), id = `${text}:${p}`; seen.set(id, 1);',
    'export function cacheKey() { return `${p}`; } use({ [String(p)]: 1 });',
    "declare const db: any, sql: any; db.query('INSERT', [p.amount]); use(sql`VALUES (${p.amount})`); db.payment.create({ amount: p.amount });",
    'export class Line { toString() { return `${p}`; } }',
    'export const row = () => ({ amount: p.amount, currency: p.currency.code });',
    'declare const stripe: any; stripe.prices.create({ unit_amount_decimal: p.amount });',
    'use(PreciseEUR(`${p.amount}`)); use(String(p) === text); use(p.amount.length);',
    "import type { AnyMoney } from 'mintmark'; export const show = (m: AnyMoney) => `${m}`;",
    'declare const Tag: any; <Tag price={p} key={p.amount} defaultValue={p.amount} data-exact={`${p}`} />;',
  ]),
  reports: {
    people: using([
      'use(`Total: ${p}`);',
      'use(`Total: ${p.amount} €`);',
      "use('Total: ' + a.exact());",
      'use(String(p));',
      'use(p.toString());',
      "use([p, p].join(', '));",
      'use([p].map(String));',
      "use([p].map((m) => m.amount).join(', '));",
      'const { amount } = p; use(`${amount} €`);',
      'const line = { total: p.amount }; use(`${line.total} €`);',
      "let mail = 'Total: '; mail += p; use(mail);",
      'const lines: string[] = []; lines.push(`${p}`); use(lines.join());',
      'export const label = <C extends string>(m?: PreciseMoney<C>) => `Total: ${m?.amount}`;',
      'use(`${n ? p : a}`);',
      'use(`${view.multiply(2)}`);',
      'declare const Tag: any; <Tag label={`${p}`} />;',
    ]),
    request: using([
      'use(new URLSearchParams({ amount: p.amount }));',
      "use({ value: p.amount, currency_code: 'EUR' });",
      'declare const gateway: any; const value = p.amount, order = { amount: { value } }; gateway.create(order);',
      'declare const fetch: any; fetch(text, { body: JSON.stringify({ amount: p.amount }) });',
    ]),
  },
});

it.each([
  ['export const t = `${p}`;', 'export const t = `${p.round()}`;'],
  ['export const t = `${p.amount}`;', 'export const t = `${p.round().amount}`;'],
  ['export const t = String(n ? p : p.abs());', 'export const t = String((n ? p : p.abs()).round());'],
])('suggests for %s the code %s, which compiles', (code, better) => {
  expect(withSuggestion(RULE, code)).toBe(better);
  expect(typeErrors(better)).toEqual([]);
});
