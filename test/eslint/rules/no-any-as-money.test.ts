import { itChecks } from '../tester.js';

const RULE = 'no-any-as-money';

itChecks(RULE, {
  passes: [
    "import { roundedMoneySchema } from 'mintmark/schema'; export const m: RoundedEUR = roundedMoneySchema(EUR).parse(JSON.parse(text));",
    'export const data: unknown = JSON.parse(text), user: { name: string } = JSON.parse(text);',
    'declare const body: any; RoundedEUR(body.amount); a.multiply(body.count); console.log(body);',
    'export const parts: RoundedEUR[] = new Array(3), totals: Record<string, RoundedEUR> = Object.create(null);',
    'export const parts: RoundedEUR[] = Array(3).fill(a);',
    'declare const reviver: any; export const m: RoundedEUR = JSON.parse(text, reviver);',
    'export const none: RoundedEUR[] = [], later: Promise<RoundedEUR> = Promise.reject(new Error(text));',
  ],
  reports: {
    any: [
      'export const order: { total: RoundedEUR } = JSON.parse(text);',
      'declare const body: any; a.add(body.fee);',
      'declare const body: any; export const order: { total: RoundedEUR } = { total: body.total };',
      'declare const rows: any[]; export const prices: RoundedEUR[] = rows.map((row) => row.price);',
      'declare function load(): Promise<any>; export async function total(): Promise<RoundedEUR> { return load(); }',
      'let total = a; total = JSON.parse(text);',
      'export const tax: VatRate = JSON.parse(text);',
      'declare const body: any, Tag: (props: { price: RoundedEUR }) => null; <Tag price={body.price} />;',
    ],
  },
});
