import { ESPRESSO, priceTag } from '../catalog/product.js';
import type { OrderRow } from '../sales/order-row.js';
import { contextLine } from './report.js';
import type { Shop } from './shop.js';

/** An order as Sales stores it, with bulk prices. */
export const BULK_ORDER: OrderRow = {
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

/** What each context has to say at the end. */
export function closingLines({ sales, verdicts, reporting }: Shop): string[] {
  const heldBack = sales.heldBack.map(
    ({ currency, preciseAmount }) => `${currency} ${preciseAmount.replace(/\.?0+$/, '')}`,
  );
  const screened = Array.from(
    verdicts,
    ([verdict, { count, examples }]) =>
      `${count} ${verdict} (${examples.join(', ')}${count > examples.length ? ', …' : ''})`,
  );
  const months = reporting.inThousands('en').map(({ month, revenue }) => `${month} ${revenue}`);
  return [
    heldBack.length > 0 && contextLine('Sales', [`rounding ledger: ${heldBack.join(', ')}`]),
    screened.length > 0 && contextLine('Compliance', screened),
    months.length > 0 && contextLine('Reporting', months),
  ].filter((line) => line !== false);
}
