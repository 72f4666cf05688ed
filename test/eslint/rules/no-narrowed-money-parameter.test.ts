import { itChecks } from '../tester.js';

const RULE = 'no-narrowed-money-parameter';

itChecks(RULE, {
  passes: [
    'interface Gateway { charge(m: AnyRoundedMoney): void } class Any implements Gateway { charge(m: AnyRoundedMoney) {} }',
    "interface Gateway<C extends string> { charge(m: RoundedMoney<C>): void } class Euro implements Gateway<'EUR'> { charge(m: RoundedEUR) {} }",
    'interface Gateway { charge(m: RoundedEUR): void } class Any implements Gateway { charge(m: AnyRoundedMoney) {} }',
    'interface Gateway { charge(m: AnyRoundedMoney): void } export const gateway: Gateway = { charge(m) {} };',
    'interface Till { total(): AnyRoundedMoney } class Euro implements Till { total() { return a; } put(m: RoundedEUR) {} }',
  ],
  reports: {
    narrowed: [
      'interface Gateway { charge(m: AnyRoundedMoney): void } class Euro implements Gateway { charge(m: RoundedEUR) {} }',
      'class Base { charge(m: RoundedEUR | RoundedUSD) {} } class Euro extends Base { override charge(m: RoundedEUR) {} }',
      'interface Gateway { charge(m: AnyRoundedMoney): void } export const gateway: Gateway = { charge(m: RoundedEUR) {} };',
      'interface Gateway { charge(order: { totals: AnyRoundedMoney[] }): void } interface Euro extends Gateway { charge(order: { totals: RoundedEUR[] }): void }',
    ],
  },
});
