import { itChecks } from '../tester.js';

const RULE = 'no-money-copy';

itChecks(RULE, {
  passes: [
    'const order = { total: a }; export const copy = { ...order }, more = [...list];',
    'export const data = { ...a.toJSON(), label: text };',
    'structuredClone({ n, total: a.toJSON() });',
    'export const plain: unknown = JSON.parse(JSON.stringify({ total: a }));',
    'const { amount, currency } = a;',
  ],
  reports: {
    spread: [
      'export const data = { ...a, label: text };',
      'Object.assign({}, a);',
      'const { currency, ...rest } = a;',
      'list.map((m) => ({ ...m }));',
      'declare const Tag: any; <Tag {...a} />;',
    ],
    getters: ['export const data = { ...Price.fromNet(p, vatRate) };'],
    clone: [
      'structuredClone(a);',
      'globalThis.structuredClone({ lines: [{ price: a }] });',
      'structuredClone(new Map([[text, a]]));',
      'structuredClone(vatRate);',
    ],
    json: [
      'JSON.parse(JSON.stringify({ total: a })).total.add(b);',
      'const saved = JSON.stringify(a), copy = JSON.parse(saved); copy.add(b);',
    ],
  },
});
