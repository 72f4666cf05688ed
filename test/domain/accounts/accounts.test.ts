import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { defineCurrency, ExactMoney } from 'mintmark';
import { EUR, GBP, JPY, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import { balanceOf, MoneyBag, nonNegative, RoundingLedger } from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { preciseMoneySchema } from 'mintmark/schema';
import { records } from '../../exchange/lookup-rules.js';
import { mode } from '../../support/arbitraries.js';
import { refusal, rejection } from '../../support/refusal.js';

describe('RoundingLedger', () => {
  it.each([
    ['0', '0.004', '0.00', '0.004'],
    ['0.008', '0.004', '0.01', '0.002'],
    ['-0.008', '1.006', '1.00', '-0.002'],
    ['-0.05', '0.02', '0.00', '-0.03'],
    ['-0.02', '0.004', '0.00', '-0.016'],
    ['0.05', '-0.02', '0.00', '0.03'],
    ['0.031', '0', '0.03', '0.001'],
  ])('with %s, settles %s by paying %s', (balance, amount, payment, left) => {
    expect(RoundingLedger.of(EUR, EUR.precise(balance)).settle(EUR.precise(amount))).toEqual({
      payment: EUR.rounded(payment),
      ledger: RoundingLedger.of(EUR, EUR.precise(left)),
    });
  });

  it('loses no fraction of a million micro-payments, stored and restored on the way', () => {
    let ledger = RoundingLedger.of(EUR);
    let [owed, paid] = [0, RoundedEUR(0)];
    for (let count = 0; count < 1_000_000; count++) {
      const units = (count * 7919) % 900_001;
      const settled = ledger.settle(EUR.precise(units).divide(1e8));
      [owed, paid, ledger] = [owed + units, paid.add(settled.payment), settled.ledger];
      if (count % 50_000 === 0)
        ledger = RoundingLedger.of(
          EUR,
          preciseMoneySchema(EUR).parse(JSON.parse(JSON.stringify(ledger)).balance),
        );
    }
    expect(paid.exact().add(ledger.balance.exact())).toEqual(EUR.precise(`${owed}e-8`).exact());
    expect(ledger.balance.abs().lessThan(PreciseEUR('0.02'))).toBe(true);
  });

  it('payments plus balance equal what was settled and recorded, and no payment turns its sign', () => {
    const amount = fc.integer({ min: -30_000, max: 30_000 }).map((units) => EUR.precise(`${units}e-6`));
    fc.assert(
      fc.property(fc.array(fc.tuple(amount, fc.option(mode))), (entries) => {
        let [ledger, paid] = [RoundingLedger.of(EUR), RoundedEUR(0)];
        for (const [money, how] of entries) {
          const settled = how
            ? ledger.settle(money, how)
            : { payment: RoundedEUR(0), ledger: ledger.record(money) };
          expect(Number(settled.payment.amount) * Number(money.amount) < 0).toBe(false);
          [ledger, paid] = [settled.ledger, paid.add(settled.payment)];
        }
        expect(paid.exact().add(ledger.balance.exact())).toEqual(
          ExactMoney.sum(
            EUR,
            entries.map(([money]) => money.exact()),
          ),
        );
      }),
    );
  });

  it('keeps its stored form', () => {
    expect(JSON.stringify(RoundingLedger.of(EUR))).toBe(
      '{"balance":{"preciseAmount":"0.00000000","currency":"EUR"}}',
    );
  });
});

describe('MoneyBag', () => {
  const bag = MoneyBag.of([USD.rounded('0.01'), RoundedEUR(1), GBP.rounded('0.01'), RoundedEUR(2)]);

  it('keeps a total for each currency', () => {
    expect([`${bag}`, bag.get(EUR), bag.get(JPY)]).toEqual([
      'EUR 3.00, GBP 0.01, USD 0.01',
      RoundedEUR(3),
      JPY.rounded(0),
    ]);
    expect(bag.add(bag).subtract(RoundedEUR(7)).toJSON()[0]).toEqual({ amount: '-1.00', currency: 'EUR' });
    expect([bag.subtract(bag), bag.subtract(bag).isEmpty(), bag.isEmpty()]).toEqual([
      MoneyBag.of(),
      true,
      false,
    ]);
  });

  it('converts each currency once, and rounds once', async () => {
    const table = RateTable.of(records('USD EUR 0.4 2026-04-13', 'GBP EUR 0.4 2026-04-13'));
    const exchange = { getRate: vi.fn((...query) => table.getRate(...query)) };
    expect(await bag.totalIn(EUR, exchange, { on: '2026-04-13' })).toEqual(RoundedEUR('3.01'));
    expect(exchange.getRate.mock.calls).toEqual(
      [GBP, USD].map((source) => [source, EUR, { on: '2026-04-13' }]),
    );
    expect((await rejection(bag.totalIn(JPY, exchange))).code).toBe('RATE_NOT_FOUND');
  });
});

it('a balance changes its kind at zero', () => {
  const euros = (amount) => nonNegative(EUR.rounded(amount));
  const empty = balanceOf(RoundedEUR(5)).deposit(euros(1)).withdraw(euros(6));
  const overdrawn = empty.withdraw(euros(2)).withdraw(euros(1));
  expect([empty, overdrawn]).toMatchObject([
    { kind: 'funds', available: RoundedEUR(0) },
    { kind: 'overdraft', owed: RoundedEUR(3) },
  ]);
  expect([1, 3].map((amount) => overdrawn.deposit(euros(amount)).kind)).toEqual(['overdraft', 'funds']);
  expect([empty, overdrawn].map((balance) => balanceOf(balance.toMoney()))).toEqual([empty, overdrawn]);
});

const SalesEUR = defineCurrency({ ...EUR, context: 'Sales' });

it.each([
  [() => nonNegative(PreciseEUR('-0.00000001')), 'INVALID_AMOUNT'],
  [() => nonNegative(5), 'KIND_MISMATCH'],
  [() => balanceOf(RoundedEUR(5)).deposit(RoundedEUR(-1)), 'INVALID_AMOUNT'],
  [() => balanceOf(RoundedEUR(-5)).withdraw(USD.rounded(1)), 'CURRENCY_MISMATCH'],
  [() => balanceOf(PreciseEUR(5)), 'KIND_MISMATCH'],
  [() => RoundingLedger.of(EUR, USD.precise(1)), 'CURRENCY_MISMATCH'],
  [() => RoundingLedger.of(EUR).settle(RoundedEUR(1)), 'KIND_MISMATCH'],
  [() => MoneyBag.of([PreciseEUR(1)]), 'KIND_MISMATCH'],
  [() => MoneyBag.of([RoundedEUR(1), SalesEUR.rounded(1)]), 'CURRENCY_MISMATCH'],
  [() => MoneyBag.of([RoundedEUR(1)]).get(SalesEUR), 'CURRENCY_MISMATCH'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
