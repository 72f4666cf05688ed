import { RateTable } from 'mintmark/exchange';
import { amountOf } from '../wallet/amount.js';
import { Day } from '../wallet/day.js';
import { rebuildWallet, saveWallet } from '../wallet/history.js';
import { pocketCurrencies } from '../wallet/money.js';
import { Quote } from '../wallet/quote.js';
import { RequestId } from '../wallet/request-id.js';
import { Wallet } from '../wallet/wallet.js';

const DAY = Day('2026-04-13');
const MONTH_END = Day('2026-04-30');
const SAMPLE_RATES = RateTable.of([
  { source: 'EUR', target: 'USD', factor: '1.1684', date: DAY },
  { source: 'EUR', target: 'USD', factor: '1.18', date: MONTH_END },
]);

/** Tells how a customer buys dollars and tries to withdraw them all, and how the month ends for the company. */
export async function walletLine(): Promise<string[]> {
  const quote = await Quote.request(
    { id: RequestId('Q-1'), on: DAY, sold: amountOf('400', 'EUR') },
    'USD',
    SAMPLE_RATES,
  );
  const exchange = Wallet.open(() => DAY)
    .deposit({ id: RequestId('D-1'), on: DAY, amount: amountOf('1000', 'EUR') })
    .exchange(quote);
  if (exchange.kind === 'overdraft') return [`exchange ${exchange.shortfall.toString()} short`];

  const withdrawal = exchange.wallet.withdraw({ id: RequestId('W-1'), on: DAY, amount: quote.bought });
  const wallet = withdrawal.kind === 'booked' ? withdrawal.wallet : exchange.wallet;
  const { journal } = await rebuildWallet(saveWallet(wallet), () => MONTH_END).closeMonth(
    MONTH_END,
    SAMPLE_RATES,
  );
  const loss = journal.balance('revaluation').get(pocketCurrencies.get('EUR'));
  return [
    `${quote.terms.sold.toString()} buys ${quote.bought.toString()}`,
    withdrawal.kind === 'booked' ? 'all withdrawn' : `withdrawal ${withdrawal.shortfall.toString()} short`,
    `month-end ${loss.isPositive() ? 'loss' : 'gain'} ${loss.abs().toString()}`,
  ];
}
