import * as fc from 'fast-check';
import { RateTable } from 'mintmark/exchange';
import { roundedMoneyArbitrary } from 'mintmark/testing';
import { describe, expect, it } from 'vitest';
import { amountOf } from './amount.js';
import { Day } from './day.js';
import { DamagedHistory, rebuildWallet, saveWallet } from './history.js';
import { ACCOUNTS } from './journal.js';
import { pocketCurrencies } from './money.js';
import { Quote } from './quote.js';
import { Refusal } from './refusal.js';
import { RequestId } from './request-id.js';
import { REPORTING } from './revaluation.js';
import { Wallet, type Spending } from './wallet.js';

const DAY = Day('2026-04-13');
const APRIL_END = Day('2026-04-30');
const MAY_END = Day('2026-05-31');
const ratesOf = (usd: string, jpy = '160') =>
  RateTable.of(
    pocketCurrencies.codes
      .filter((code) => code !== 'EUR')
      // Any currency that you add gets the rate of the dollar.
      .map((code) => ({ source: 'EUR', target: code, factor: code === 'JPY' ? jpy : usd })),
  );
const RATES = ratesOf('1.25');
const payment = (id: string, amount: string, code = 'EUR', on = DAY) => ({
  id: RequestId(id),
  on,
  amount: amountOf(amount, code),
});
const quoteFor = (amount: string, code: string, target: string, rates = RATES) =>
  Quote.request({ id: RequestId('quote'), on: DAY, sold: amountOf(amount, code) }, target, rates);
const funded = Wallet.open(() => DAY).deposit(payment('first', '1000.00'));

/** Loads the wallet again on a later day. */
const later = (wallet: Wallet, today = MAY_END) => rebuildWallet(saveWallet(wallet), () => today);

function booked(spending: Spending): Wallet {
  if (spending.kind === 'overdraft') throw new Error(`The wallet lacks ${spending.shortfall.toString()}.`);
  return spending.wallet;
}

async function withDollars(): Promise<Wallet> {
  return booked(funded.exchange(await quoteFor('400.00', 'EUR', 'USD')));
}

describe('a withdrawal', () => {
  it.each([
    ['10.00', 'EUR', 'EUR 4989.50'],
    ['2000.00', 'EUR', 'EUR 2990.00'],
    ['4990.00', 'EUR', 'EUR 0.00'],
    ['100.00', 'USD', 'USD 4898.70'],
    ['1000', 'JPY', 'JPY 3780'],
  ])('of %s %s from 5000 leaves %s after the fee', (amount, code, left) => {
    const wallet = Wallet.open(() => DAY).deposit(payment('in', '5000', code));
    expect(
      booked(wallet.withdraw(payment('out', amount, code)))
        .available(code)
        .toString(),
    ).toBe(left);
  });

  it.each([
    ['1000.00', 'EUR', '10.00'],
    ['10.00', 'USD', '10.40'],
  ])('of %s %s is an overdraft of %s', (amount, code, shortfall) => {
    const spending = funded.withdraw(payment('out', amount, code));
    expect(spending.kind === 'overdraft' && spending.shortfall.amount).toBe(shortfall);
  });
});

describe('an exchange', () => {
  it('gives the customer the market value less the spread', async () => {
    const wallet = await withDollars();
    expect([wallet.available('EUR'), wallet.available('USD')].map(String)).toEqual([
      'EUR 600.00',
      'USD 497.50',
    ]);
    expect([...wallet.journal.balance('spread')].map(String)).toEqual(['USD -2.50']);
  });

  it.each([
    ['1', 'JPY', 'EUR', 'too little'],
    ['1', 'EUR', 'EUR', 'for itself'],
  ])('of %s %s for %s is not quoted', async (amount, code, target, message) => {
    await expect(quoteFor(amount, code, target)).rejects.toThrow(message);
  });

  it('needs a quote of the same day, and the money to sell', async () => {
    const quote = await quoteFor('1000.01', 'EUR', 'USD');
    expect(() => later(funded).exchange(quote)).toThrow('valid on 2026-04-13 only');
    expect(funded.exchange(quote).kind).toBe('overdraft');
  });
});

describe('a request that comes again', () => {
  it('is booked once, even if the money has been spent or the day has passed', async () => {
    const quote = await quoteFor('600.00', 'EUR', 'USD');
    const withdrawal = payment('out', '390.00');
    const wallet = later(booked(booked(funded.exchange(quote)).withdraw(withdrawal)));
    expect(wallet.deposit(payment('first', '1000.00'))).toBe(wallet);
    expect(booked(wallet.exchange(quote))).toBe(wallet);
    expect(booked(wallet.withdraw(withdrawal))).toBe(wallet);
  });

  it('is refused if it asks for something else', () => {
    const message = 'already booked, as a deposit of EUR 1000.00';
    expect(() => funded.deposit(payment('first', '10.00'))).toThrow(message);
    expect(() => funded.withdraw(payment('first', '1000.00'))).toThrow(message);
  });
});

describe('the end of a month', () => {
  const home = REPORTING.code;
  const foreign = home === 'USD' ? 'EUR' : 'USD';
  const homeBuys = (factor: string) => RateTable.of([{ source: home, target: foreign, factor }]);

  // The company took 400 in its own currency for 500 in a foreign one, so it loses when that one rises.
  it.each([
    ['1.00', 100],
    ['1.25', 0],
    ['2.00', -150],
  ])('at a rate of %s books a loss of %i, and only once', async (rate, loss) => {
    const quote = await quoteFor('400', home, foreign, homeBuys('1.25'));
    const wallet = booked(
      Wallet.open(() => DAY)
        .deposit(payment('in', '400', home))
        .exchange(quote),
    );
    const april = await later(wallet).closeMonth(APRIL_END, homeBuys(rate));
    const may = await april.closeMonth(MAY_END, homeBuys(rate));
    for (const { journal } of [april, may]) {
      const lost = journal.balance('revaluation').get(pocketCurrencies.get(home));
      expect(lost.amount).toBe(REPORTING.fromMajorUnits(loss).amount);
    }
  });

  it('closes the month, on its last day only, and not before that day has come', async () => {
    await expect(later(funded).closeMonth(Day('2026-04-29'), RATES)).rejects.toThrow('not the last day');
    await expect(funded.closeMonth(APRIL_END, RATES)).rejects.toThrow('today is 2026-04-13');
    const closed = await later(funded).closeMonth(APRIL_END, RATES);
    expect(() => closed.deposit(payment('late', '1', 'EUR', APRIL_END))).toThrow('closed up to 2026-04-30');
  });
});

it.each([
  ['0', DAY, 'more than zero'],
  ['1', '2026-04-12', 'the last event was on 2026-04-13'],
  ['1', '2062-04-13', 'today is 2026-04-13'],
  ['1', '2026-04-31', '2026-04-31'],
  ['1', 'nonsense', 'nonsense'],
])('refuses a deposit of EUR %s on %s', (amount, on, message) => {
  expect(() => funded.deposit(payment('second', amount, 'EUR', Day(on)))).toThrow(message);
});

describe('a stored history', () => {
  const rebuild = (stored: string[]) => rebuildWallet(stored, () => MAY_END);

  async function history(): Promise<string[]> {
    const wallet = booked((await withDollars()).withdraw(payment('out', '100.00')));
    return saveWallet(await later(wallet).closeMonth(APRIL_END, ratesOf('1.00')));
  }

  it.each([
    [1, '"1000.00"', '"9000.00"', 'does not give the entry'],
    [1, /"1000.00"/g, '"-1000.00"', '-1000.00'],
    [1, DAY, '2026-04-01', 'does not give the entry'],
    [1, 'Deposited', 'Gifted', '"Gifted" is unknown'],
    [1, /.$/, '', 'JSON'],
    [2, '"497.50"', '"499.50"', 'does not give the entry'],
    [2, '"1.24375"', '"1.3"', 'above the market rate'],
    [3, '"fees"', '"bank"', 'does not give the entry'],
    [3, /"100.00"/g, '"700.00"', 'overdrawn by EUR 101.00'],
    [4, /"rates":\[.*?\]/, '"rates":[]', 'without a rate for'],
  ])('is refused if in event %i, %s became %s', async (number, before, after, reason) => {
    const changed = (await history()).map((json, index) =>
      index + 1 === number ? json.replace(before, after) : json,
    );
    expect(() => rebuild(changed)).toThrow(`Stored event ${number} is refused.`);
    expect(() => rebuild(changed)).toThrow(reason);
  });

  it('opens after a database has changed the order of its keys', async () => {
    const reverseKeys = (_key: string, value: unknown) =>
      value instanceof Object && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).reverse())
        : value;
    const stored = await history();
    const reordered = stored.map((json) => JSON.stringify(JSON.parse(json, reverseKeys)));
    expect(saveWallet(rebuild(reordered))).toEqual(stored);
  });

  it.each([[[0, 2, 3]], [[0, 0, 1]], [[0, 2, 1]]])('is refused in the order %j', async (order) => {
    const stored = await history();
    expect(() => rebuild(order.map((index) => stored[index] ?? ''))).toThrow(DamagedHistory);
  });
});

describe('after any sequence of operations', () => {
  const operation = fc.record({
    kind: fc.constantFrom('deposit', 'deposit', 'withdraw', 'exchange', 'exchange', 'close'),
    money: roundedMoneyArbitrary(pocketCurrencies, { min: 0, max: 5000 }),
    target: fc.constantFrom(...pocketCurrencies.codes),
    rates: fc.constantFrom(RATES, ratesOf('1.1684', '186.75'), ratesOf('0.9713', '141.03')),
  });

  /** Checks a law on the wallets that random operations lead to. Each wallet ends with a closed month. */
  async function forAnyWallet(law: (wallet: Wallet) => void | Promise<void>): Promise<void> {
    const seen = new Set<string>();
    const property = fc.asyncProperty(
      fc.array(operation, { maxLength: 40, size: 'max' }),
      async (operations) => {
        let year = 2026;
        let on = DAY;
        let wallet = Wallet.open(() => on);
        const spend = (spending: Spending) => (spending.kind === 'booked' ? spending.wallet : wallet);
        for (const [index, { kind, money, target, rates }] of operations.entries()) {
          const amount = amountOf(money.amount, money.currency.code);
          const id = RequestId(`request ${index}`);
          on = Day(kind === 'close' ? `${year++}-04-30` : `${year}-04-13`);
          try {
            if (kind === 'deposit') wallet = wallet.deposit({ id, on, amount });
            if (kind === 'withdraw') wallet = spend(wallet.withdraw({ id, on, amount }));
            if (kind === 'exchange')
              wallet = spend(wallet.exchange(await Quote.request({ id, on, sold: amount }, target, rates)));
            if (kind === 'close') wallet = await wallet.closeMonth(on, rates);
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
          }
        }
        for (const { type } of wallet.events) seen.add(type);
        on = Day(`${year}-04-30`);
        await law(await wallet.closeMonth(on, RATES));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
    expect(seen).toEqual(new Set(['Deposited', 'Withdrawn', 'Exchanged', 'MonthClosed']));
  }

  it('the books balance in every currency, and no pocket is overdrawn', () =>
    forAnyWallet(({ journal }) => {
      for (const currency of pocketCurrencies) {
        const balances = ACCOUNTS.map((account) => journal.balance(account).get(currency));
        expect(balances.reduce((sum, balance) => sum.add(balance)).isZero()).toBe(true);
        expect(journal.balance('customer').get(currency).isPositive()).toBe(false);
      }
    }));

  it('the revalued position is worth nothing, apart from rounding', () =>
    forAnyWallet(async ({ journal }) => {
      const value = await journal.balance('position').totalIn(REPORTING, RATES);
      // Exactly half a minor unit is shown as one, because the total is rounded.
      expect([-1n, 0n, 1n]).toContain(value.minorUnits);
    }));

  it('a rebuilt wallet equals the live one', () =>
    forAnyWallet((live) => {
      const rebuilt = later(live, Day('2100-01-01'));
      const balances = ({ journal }: Wallet) => ACCOUNTS.map((account) => journal.balance(account).toJSON());
      expect(saveWallet(rebuilt)).toEqual(saveWallet(live));
      expect(balances(rebuilt)).toEqual(balances(live));
    }));
});
