import { ESPRESSO, priceTag } from '../catalog/product.js';
import { orderCurrencies } from '../sales/money.js';
import type { OrderForm } from '../sales/order-form.js';
import { billingLine } from './billing-story.js';
import { contextLine } from './report.js';
import type { Shop } from './shop.js';
import { walletLine } from './wallet-story.js';

/** An order with bulk prices. */
export const BULK_ORDER: OrderForm = {
  id: 'A-1000',
  currency: 'EUR',
  lines: [
    {
      quantity: 650,
      tiers: [{ upTo: 99, unitPrice: '23.271028' }, { unitPrice: '18.616822' }],
      discountPercent: 3,
      vatPercent: 7,
    },
  ],
};

/** What the catalog shows. */
export function catalogLine(): string {
  const tags = ESPRESSO.prices.markets.map((market) => `${market} ${priceTag(ESPRESSO, market)}`);
  return contextLine('Catalog', [ESPRESSO.name, ...tags]);
}

/** What happens in the two contexts that take no part in the orders. */
export async function otherContextLines(): Promise<string[]> {
  return [contextLine('Billing', billingLine()), contextLine('Wallet', await walletLine())];
}

/** Says what the total lacks, if anything. A row that is left out is in no context, unlike one that awaits a rate. */
export function incompleteLines(refused: number, { awaitingRate }: Shop): string[] {
  const gaps = [
    refused > 0 && `rows left out: ${refused}`,
    awaitingRate.count > 0 && `sales awaiting a rate: ${awaitingRate.count}`,
  ].filter((gap) => gap !== false);
  return gaps.length > 0 ? [`Incomplete: ${gaps.join('; ')}.`] : [];
}

/** What each context has to say at the end. */
export async function closingLines(shop: Shop): Promise<string[]> {
  const { verdicts, reporting, awaitingRate } = shop;
  const revenue = (await reporting.inThousands('en')).map(({ month, revenue }) => `${month} ${revenue}`);
  if (awaitingRate.count > 0) revenue.push(awaitingRate.describe('awaiting a rate'));
  const contexts = {
    Sales: await salesItems(shop),
    Compliance: Array.from(verdicts, ([verdict, tally]) => tally.describe(verdict)),
    Reporting: revenue,
  };
  return Object.entries(contexts)
    .filter(([, items]) => items.length > 0)
    .map(([context, items]) => contextLine(context, items));
}

async function salesItems({ salesStore }: Shop): Promise<string[]> {
  const ledgers = await Promise.all(
    Array.from(orderCurrencies, (currency) => salesStore.ledgers.find(currency)),
  );
  const invoiced = ledgers.reduce((count, { entries }) => count + entries, 0);
  const heldBack = ledgers
    .filter(({ rounding }) => !rounding.balance.isZero())
    .map(({ rounding }) => rounding.balance.toJSON())
    .map(({ currency, preciseAmount }) => `${currency} ${preciseAmount.replace(/\.?0+$/, '')}`);
  return [
    invoiced > 0 && `${invoiced} invoiced`,
    heldBack.length > 0 && `rounding ledger: ${heldBack.join(', ')}`,
  ].filter((item) => item !== false);
}
