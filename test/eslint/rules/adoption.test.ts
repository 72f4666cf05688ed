import { describe } from 'vitest';
import { itChecks } from '../tester.js';

const NUMBERS =
  'declare const price: number, total: number, quantity: number, order: { amount: string; fee?: number }, big: { amount: bigint };';
const withNumbers = (lines) => lines.map((line) => NUMBERS + line);

describe('no-float-money', () => {
  itChecks('no-float-money', {
    passes: withNumbers([
      'Math.round(price * 100); Math.round(price * 10 ** n); (price / 100).toFixed(2); price * quantity; big.amount * 100n;',
      'Math.round((price / total) * 100); (n / total) * 100; ((total - price) / total * 100).toFixed(1);',
      'declare const pageSize: number, progress: number; Math.ceil(total / pageSize); Math.round(total * progress);',
      'declare const durationTotal: number, totalSeconds: number; durationTotal * 1000; totalSeconds * 1000;',
      'const width = parseFloat(text); Math.round(n * 1.15);',
    ]),
    reports: {
      cents: withNumbers([
        'price * 100;',
        '100 * (order.fee ?? 0);',
        'Number(order.amount) * 1000;',
        '(price + n) * 100;',
      ]),
      rounding: withNumbers([
        'Math.round(price * 1.15);',
        '(price * quantity).toFixed(2);',
        'Math.floor((total * n) / 100);',
        'Math.round(price * 100) / 100;',
        '(n + price * 0.19).toFixed(2);',
      ]),
      parse: withNumbers([
        'parseFloat(order.amount);',
        "Number.parseFloat(order.amount.replace(',', '.'));",
        'const netPay = parseFloat(text) || 0;',
      ]),
    },
  });
});

describe('no-money-as-any', () => {
  itChecks('no-money-as-any', {
    passes: [
      'console.log(a); JSON.stringify(a); String(a);',
      'function keep<Value>(value: Value, other: unknown, count: any) {} keep(a, b, n);',
    ],
    reports: {
      any: [
        'function isLarge(value: any) { return value > 100; } isLarge(a);',
        'const check = (label, value) => value > 100; check(text, maybe);',
        'class Limit { constructor(value: any) {} } new Limit(p);',
        'declare const old: { add(...values: any[]): void }; old.add(1, a);',
      ],
    },
  });
});

describe('no-money-in-url', () => {
  itChecks('no-money-in-url', {
    passes: [
      '`/pay?amount=${a.amount}&cents=${a.minorUnits}`; `Paid? ${a}`; `total=${a}`;',
      "new URLSearchParams({ amount: a.amount }); new Map().set('amount', String(a));",
    ],
    reports: {
      url: [
        '`/pay?amount=${a}`;',
        "'/pay?id=' + n + '&amount=' + a.toString();",
        '`/pay?amount=${encodeURIComponent(String(a))}`;',
        'new URLSearchParams({ amount: `${a}` });',
        "new URLSearchParams([['amount', a as any]]);",
        "new URL(text).searchParams.set('amount', String(a));",
      ],
    },
  });
});
