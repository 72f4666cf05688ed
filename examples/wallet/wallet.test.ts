import fc from 'fast-check';
import { RateTable } from 'mintmark/exchange';
import { roundedMoneyArbitrary } from 'mintmark/testing';
import { describe, expect, it } from 'vitest';
import { amountOf } from './amount.js';
import { DamagedHistory, rebuildWallet, saveWallet } from './history.js';
import { ACCOUNTS } from './journal.js';
import { EUR, pocketCurrencies } from './money.js';
import { Quote } from './quote.js';
import { Refusal } from './refusal.js';
import { Wallet, type Spending } from './wallet.js';

const DAY = '2026-04-13';
const ratesOf = (usd: string, jpy = '160') =>
  RateTable.of(
    pocketCurrencies.codes
      .filter((code) => code !== 'EUR')
      // Any currency that you add gets the rate of the dollar.
      .map((code) => ({ source: 'EUR', target: code, factor: code === 'JPY' ? jpy : usd })),
  );
const RATES = ratesOf('1.25');
const euros = (amount: string) => amountOf(amount, 'EUR');
const funded = Wallet.EMPTY.deposit(euros('1000.00'), DAY);

function booked(spending: Spending): Wallet {
  if (spending.kind === 'overdraft') throw new Error(`The wallet lacks ${spending.shortfall.toString()}.`);
  return spending.wallet;
}

async function withDollars(): Promise<Wallet> {
  return booked(funded.exchange(await Quote.request(euros('400.00'), 'USD', DAY, RATES), DAY));
}

describe('a withdrawal', () => {
  it.each([
    ['10.00', 'EUR', 'EUR 4989.50'],
    ['2000.00', 'EUR', 'EUR 2990.00'],
    ['4990.00', 'EUR', 'EUR 0.00'],
    ['100.00', 'USD', 'USD 4898.70'],
    ['1000', 'JPY', 'JPY 3780'],
  ])('of %s %s from 5000 leaves %s after the fee', (amount, code, left) => {
    const wallet = Wallet.EMPTY.deposit(amountOf('5000', code), DAY);
    expect(
      booked(wallet.withdraw(amountOf(amount, code), DAY))
        .available(code)
        .toString(),
    ).toBe(left);
  });

  it.each([
    ['1000.00', 'EUR', '10.00'],
    ['10.00', 'USD', '10.40'],
  ])('of %s %s is an overdraft of %s', (amount, code, shortfall) => {
    const spending = funded.withdraw(amountOf(amount, code), DAY);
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
    await expect(Quote.request(amountOf(amount, code), target, DAY, RATES)).rejects.toThrow(message);
  });

  it('needs a quote of the same day, and the money to sell', async () => {
    const quote = await Quote.request(euros('1000.01'), 'USD', DAY, RATES);
    expect(() => funded.exchange(quote, '2026-04-14')).toThrow('valid on 2026-04-13 only');
    expect(funded.exchange(quote, DAY).kind).toBe('overdraft');
  });
});

describe('the end of a month', () => {
  // The company took EUR 400 for USD 500, so it loses when the dollar rises.
  it.each([
    ['1.00', 'EUR 100.00'],
    ['1.25', 'EUR 0.00'],
    ['2.00', 'EUR -150.00'],
  ])('at %s dollars to the euro books a loss of %s, and only once', async (rate, loss) => {
    const april = await (await withDollars()).closeMonth('2026-04-30', ratesOf(rate));
    const may = await april.closeMonth('2026-05-31', ratesOf(rate));
    for (const { journal } of [april, may]) {
      expect(journal.balance('revaluation').get(pocketCurrencies.get('EUR')).toString()).toBe(loss);
    }
  });

  it('closes the month, on its last day only', async () => {
    await expect(funded.closeMonth('2026-04-29', RATES)).rejects.toThrow('not the last day');
    const closed = await funded.closeMonth('2026-04-30', RATES);
    expect(() => closed.deposit(euros('1'), '2026-04-30')).toThrow('closed up to 2026-04-30');
  });
});

it.each([
  ['0', DAY, 'more than zero'],
  ['1', '2026-04-12', 'the last event was on 2026-04-13'],
  ['1', '2026-04-31', '2026-04-31'],
  ['1', 'nonsense', 'nonsense'],
])('refuses a deposit of EUR %s on %s', (amount, on, message) => {
  expect(() => funded.deposit(euros(amount), on)).toThrow(message);
});

describe('a stored history', () => {
  async function history(): Promise<string[]> {
    const wallet = booked((await withDollars()).withdraw(euros('100.00'), DAY));
    return saveWallet(await wallet.closeMonth('2026-04-30', ratesOf('1.00')));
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
    [4, '"USD"', '"JPY"', 'without a rate for USD'],
  ])('is refused if in event %i, %s became %s', async (number, before, after, reason) => {
    const changed = (await history()).map((json, index) =>
      index + 1 === number ? json.replace(before, after) : json,
    );
    expect(() => rebuildWallet(changed)).toThrow(`Stored event ${number} is refused.`);
    expect(() => rebuildWallet(changed)).toThrow(reason);
  });

  it('opens after a database has changed the order of its keys', async () => {
    const reverseKeys = (_key: string, value: unknown) =>
      value instanceof Object && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).reverse())
        : value;
    const stored = await history();
    const reordered = stored.map((json) => JSON.stringify(JSON.parse(json, reverseKeys)));
    expect(saveWallet(rebuildWallet(reordered))).toEqual(stored);
  });

  it.each([[[0, 2, 3]], [[0, 0, 1]], [[0, 2, 1]]])('is refused in the order %j', async (order) => {
    const stored = await history();
    expect(() => rebuildWallet(order.map((index) => stored[index] ?? ''))).toThrow(DamagedHistory);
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
        let wallet = Wallet.EMPTY;
        let year = 2026;
        const spend = (spending: Spending) => (spending.kind === 'booked' ? spending.wallet : wallet);
        for (const { kind, money, target, rates } of operations) {
          const amount = amountOf(money.amount, money.currency.code);
          const on = `${year}-04-13`;
          try {
            if (kind === 'deposit') wallet = wallet.deposit(amount, on);
            if (kind === 'withdraw') wallet = spend(wallet.withdraw(amount, on));
            if (kind === 'exchange')
              wallet = spend(wallet.exchange(await Quote.request(amount, target, on, rates), on));
            if (kind === 'close') wallet = await wallet.closeMonth(`${year++}-04-30`, rates);
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
          }
        }
        for (const { type } of wallet.events) seen.add(type);
        await law(await wallet.closeMonth(`${year}-04-30`, RATES));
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
      const value = await journal.balance('position').totalIn(EUR, RATES);
      // Exactly half a cent is shown as one cent, because the total is rounded.
      expect(['-0.01', '0.00', '0.01']).toContain(value.amount);
    }));

  it('a rebuilt wallet equals the live one', () =>
    forAnyWallet((live) => {
      const rebuilt = rebuildWallet(saveWallet(live));
      const balances = ({ journal }: Wallet) => ACCOUNTS.map((account) => journal.balance(account).toJSON());
      expect(saveWallet(rebuilt)).toEqual(saveWallet(live));
      expect(balances(rebuilt)).toEqual(balances(live));
    }));
});
