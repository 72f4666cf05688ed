import { expect, it } from 'vitest';
import { itChecks, lint } from '../tester.js';

const RULE = 'no-number-money';

itChecks(RULE, {
  passes: [
    'interface Line { price: RoundedEUR; amount: string; quantity: number; cost: any }',
    'interface Line { taxRate: number; priceId: number; totalCount: number; percentFee: number; amountOfItems: number; coffee: number }',
    'interface Line { fees: Missing[]; prices: Record<string, Missing> }',
    'export function report(loaded: number, total: number, numPayments: number, durationTotal: number) {}',
    'interface Results { total: number; page: number }',
    'interface Stats { numberOfRefunds: number; daysBeforeFee: number }',
    'enum Tier { Low, High } interface Plan { price: Tier }',
    "import { toProcessorUnits } from 'mintmark/payments'; export const amount = toProcessorUnits(a, 'stripe');",
  ],
  reports: {
    number: [
      ...'gross netPay annualPremium principal accruedInterest commission payment costPerHour'
        .split(' ')
        .map((name) => `interface Row { ${name}: number }`),
      'interface Line { price: number }',
      "type Row = { 'unit_price'?: number | null };",
      'type Cents = number; interface Invoice { amountDue: Cents }',
      'interface Plan { costPerSeat: number }',
      'interface Plan { fees: readonly number[] }',
      'interface Plan { pricesBySku: Record<string, number> }',
      'interface Account { getBalance(): Promise<number> }',
      'class Account { #balance = 0; }',
      'class Line { constructor(readonly priceInCents: number) {} }',
      'class Cart { get total(): number { return 0; } }',
      'export function charge(amount: number = 0) {}',
      'export function netPrice(): number { return 0; }',
      'export const shippingCost = (): number => 0;',
      'export const SHIPPING_FEE = 4.99;',
    ],
  },
});

it.each([
  [{ names: ['betrag'] }, 'interface Row { nettoBetrag: number; price: number }', ['nettoBetrag']],
  [{ names: ['hourlyRate'] }, 'interface Row { hourly_rate: number; rate: number }', ['hourly_rate']],
  [{ ignore: ['hashCost'] }, 'interface Row { HASH_COST: number; cost: number }', ['cost']],
])('with %j reports in %s the names %j', (options, code, names) => {
  expect(lint([RULE, options], code).map(({ message }) => message.split('`')[1])).toEqual(names);
});
