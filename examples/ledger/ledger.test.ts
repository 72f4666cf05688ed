import * as fc from 'fast-check';
import { ConversionRate, RoundedMoney } from 'mintmark';
import { RateTable } from 'mintmark/exchange';
import { describe, expect, it } from 'vitest';
import { Day } from './day.js';
import { EntryId } from './entry-id.js';
import { Entry, type Account } from './entry.js';
import { closingRates, GeneralLedger } from './general-ledger.js';
import { functionalCurrencies, transactionCurrencies } from './money.js';

const euro = functionalCurrencies.get('EUR');
const dollar = transactionCurrencies.get('USD');
const rate = (factor: string) => ConversionRate.of(dollar, euro, factor);
const posting = (account: Account, amount: string | bigint) => ({
  account,
  amount: dollar.fromMajorUnits(amount),
});
const APRIL = Day('2026-04-13');
const APRIL_END = Day('2026-04-30');
const MAY = Day('2026-05-12');
const BILL = EntryId('bill');
const pay = (amount: string) => ({ of: BILL, amount: dollar.rounded(amount) });
const balances = (ledger: GeneralLedger, ...accounts: Account[]) =>
  accounts.map((each) => ledger.balance(each).amount);

/** A supplier's bill for USD 100, booked at EUR 120. */
function owing(): GeneralLedger {
  const ledger = new GeneralLedger(euro);
  ledger.book(BILL, APRIL, [posting('expenses', '100'), posting('payables', '-100')], rate('1.2'));
  return ledger;
}

describe('an entry', () => {
  it('still balances when each line alone would round the same way', () => {
    const postings = [posting('expenses', '0.05'), posting('tax', '0.05'), posting('bank', '-0.10')];
    const { lines } = Entry.at(rate('0.5'), BILL, APRIL, postings);
    expect(lines.map(({ functional }) => functional.amount)).toEqual(['0.03', '0.02', '-0.05']);
  });

  it.each([
    ['-9.99', '-8.00', 'add up to USD 0.01'],
    ['-10.00', '-8.01', 'add up to EUR -0.01'],
  ])('of USD 10.00 and EUR 8.00 is refused against %s and %s', (amount, functional, message) => {
    const debit = { ...posting('expenses', '10'), functional: euro.rounded('8') };
    const credit = { ...posting('bank', amount), functional: euro.rounded(functional) };
    expect(() => new Entry(BILL, APRIL, [debit, credit])).toThrow(message);
  });
});

describe('a payable', () => {
  it('realises a gain when it is paid at a lower rate', () => {
    const ledger = owing();
    ledger.settle(EntryId('payment'), APRIL, pay('100'), rate('1.1'));
    expect(balances(ledger, 'realised differences', 'payables', 'bank')).toEqual([
      '-10.00',
      '0.00',
      '-110.00',
    ]);
  });

  it('is revalued for the part that is open, and realises only what changes after that', async () => {
    const ledger = owing();
    ledger.settle(EntryId('first'), APRIL, pay('70'), rate('1.2'));
    const exchange = RateTable.of([{ source: 'USD', target: 'EUR', factor: '1.3' }]);
    ledger.closeMonth(APRIL_END, await closingRates(ledger, APRIL_END, exchange));
    expect(balances(ledger, 'unrealised differences', 'payables')).toEqual(['3.00', '-39.00']);
    ledger.settle(EntryId('second'), MAY, pay('30'), rate('1.25'));
    expect(balances(ledger, 'realised differences', 'payables')).toEqual(['-1.50', '0.00']);
  });
});

it.each<[string, (ledger: GeneralLedger) => void]>([
  ['at most USD 100.00', (ledger) => ledger.settle(EntryId('P'), MAY, pay('100.01'), rate('1'))],
  ['more than zero', (ledger) => ledger.settle(EntryId('P'), MAY, pay('-5'), rate('1'))],
  ['already an entry bill', (ledger) => ledger.settle(BILL, MAY, pay('5'), rate('1'))],
  [
    'no open item',
    (ledger) => ledger.settle(EntryId('P'), MAY, { ...pay('5'), of: EntryId('X') }, rate('1')),
  ],
  [
    'two items',
    (ledger) =>
      ledger.book(EntryId('P'), MAY, [posting('payables', '1'), posting('receivables', '-1')], rate('1')),
  ],
  [
    'kept in EUR',
    (ledger) =>
      ledger.book(
        EntryId('P'),
        MAY,
        [posting('bank', '1'), posting('revenue', '-1')],
        ConversionRate.of(dollar, functionalCurrencies.get('GBP'), '1'),
      ),
  ],
  ['without a rate for USD', (ledger) => ledger.closeMonth(APRIL_END, [])],
  ['not the last day', (ledger) => ledger.closeMonth(MAY, [rate('1')])],
  ['before its day', (ledger) => ledger.settle(EntryId('P'), Day('2026-04-12'), pay('5'), rate('1'))],
])('refuses a request with the words "%s", and books nothing', (message, request) => {
  const ledger = owing();
  expect(() => request(ledger)).toThrow(message);
  expect(JSON.stringify(ledger.entries)).toBe(JSON.stringify(owing().entries));
});

it('closes a month after a later invoice, but not after a later payment', () => {
  const ledger = owing();
  ledger.closeMonth(Day('2026-03-31'), [rate('2')]);
  expect(balances(ledger, 'payables')).toEqual(['-120.00']);
  ledger.settle(EntryId('P'), MAY, pay('5'), rate('1'));
  expect(() => ledger.closeMonth(APRIL_END, [rate('1')])).toThrow('a payment on 2026-05-12');
});

it('books nothing in a closed month', () => {
  const ledger = owing();
  ledger.closeMonth(APRIL_END, [rate('1.2')]);
  expect(() => ledger.settle(EntryId('P'), APRIL_END, pay('5'), rate('1'))).toThrow(
    'closed up to 2026-04-30',
  );
  expect(() => ledger.closeMonth(APRIL_END, [rate('1.3')])).toThrow('closed up to 2026-04-30');
});

it('leaves nothing on a receivable that is paid in any steps, and explains every cent by a difference', async () => {
  const anyRate = fc.integer({ min: 1, max: 30_000 }).map((points) => rate(`${points}/10000`));
  const anyStep = fc.record({ cents: fc.bigInt(1n, 1_000_000n), paidAt: anyRate, closedAt: anyRate });
  const law = fc.asyncProperty(
    anyRate,
    fc.array(anyStep, { minLength: 1, maxLength: 8 }),
    async (bookedAt, steps) => {
      const ledger = new GeneralLedger(euro);
      const amount = RoundedMoney.sum(
        dollar,
        steps.map(({ cents }) => dollar.fromMinorUnits(cents)),
      );
      ledger.book(
        BILL,
        APRIL,
        [
          { account: 'receivables', amount },
          { account: 'revenue', amount: amount.negate() },
        ],
        bookedAt,
      );
      for (const [index, { cents, paidAt, closedAt }] of steps.entries()) {
        const on = Day(`${2027 + index}-01-31`);
        ledger.settle(EntryId(on), on, { of: BILL, amount: dollar.fromMinorUnits(cents) }, paidAt);
        ledger.closeMonth(on, [closedAt]);
      }
      const received = RoundedMoney.sum(
        euro,
        steps.map(({ cents, paidAt }) => paidAt.convertAndRound(dollar.fromMinorUnits(cents))),
      );
      const differences = ledger
        .balance('realised differences')
        .add(ledger.balance('unrealised differences'));
      expect(ledger.balance('receivables').amount).toBe('0.00');
      expect(differences.amount).toBe(bookedAt.convertAndRound(amount).subtract(received).amount);
    },
  );
  await fc.assert(law, { seed: 21, numRuns: 200 });
});
