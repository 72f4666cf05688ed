import { RateTable } from 'mintmark/exchange';
import { amountOf } from '../wallet/amount.js';
import { rebuildWallet, saveWallet } from '../wallet/history.js';
import { pocketCurrencies } from '../wallet/money.js';
import { Quote } from '../wallet/quote.js';
import { Wallet } from '../wallet/wallet.js';

const DAY = '2026-04-13';
const MONTH_END = '2026-04-30';
const SAMPLE_RATES = RateTable.of([
  { source: 'EUR', target: 'USD', factor: '1.1684', date: DAY },
  { source: 'EUR', target: 'USD', factor: '1.18', date: MONTH_END },
]);

/** Tells how a customer buys dollars and tries to withdraw them all, and how the month ends for the company. */
export async function walletLine(): Promise<string[]> {
  const quote = await Quote.request(amountOf('400', 'EUR'), 'USD', DAY, SAMPLE_RATES);
  const exchange = Wallet.EMPTY.deposit(amountOf('1000', 'EUR'), DAY).exchange(quote, DAY);
  if (exchange.kind === 'overdraft') return [`exchange ${exchange.shortfall.toString()} short`];

  const withdrawal = exchange.wallet.withdraw(quote.bought, DAY);
  const wallet = withdrawal.kind === 'booked' ? withdrawal.wallet : exchange.wallet;
  const { journal } = rebuildWallet(saveWallet(await wallet.closeMonth(MONTH_END, SAMPLE_RATES)));
  const loss = journal.balance('revaluation').get(pocketCurrencies.get('EUR'));
  return [
    `${quote.terms.sold.toString()} buys ${quote.bought.toString()}`,
    withdrawal.kind === 'booked' ? 'all withdrawn' : `withdrawal ${withdrawal.shortfall.toString()} short`,
    `month-end ${loss.isPositive() ? 'loss' : 'gain'} ${loss.abs().toString()}`,
  ];
}
