import { basename } from 'node:path';
import { currencies } from 'mintmark/currencies';
import type { Outcome } from '../../reporting/revenue-book.js';
import type { Screen } from '../screen.js';
import type { Shop } from '../shop.js';
import { isUsersToFix } from './input-error.js';
import { readPrice } from './sheet/numbers.js';
import { openSheet, type Row, type Sheet } from './sheet/sheet.js';
import { SheetError } from './sheet/sheet-error.js';

/** Books every row of a file that is open, and gives the number of rows that it had to refuse. */
export type Import = (shop: Shop, screen: Screen) => Promise<number>;

const ORDER_COLUMNS = {
  order: { holds: 'text' },
  date: { holds: 'day' },
  market: { holds: 'text', default: '' },
  currency: { holds: 'text' },
  quantity: { holds: 'number' },
  unit_price: { holds: 'number' },
  discount: { holds: 'percent', default: '0' },
  vat: { holds: 'percent', default: '0' },
} as const;

const LEGACY_COLUMNS = {
  docno: { holds: 'text' },
  posted: { holds: 'day' },
  type: { holds: 'text' },
  ccy: { holds: 'text' },
  amount: { holds: 'number' },
} as const;

/** Opens a file of orders, one in each row. */
export async function openOrders(path: string): Promise<Import> {
  return importOf(path, await openSheet(path, ORDER_COLUMNS), (row, shop) => {
    const [id, day, currency] = [row.text('order'), row.day('date'), row.text('currency')];
    const unitPrice = readPrice(
      row.text('unit_price'),
      () => currencies.get(currency),
      row.decimalMark('unit_price'),
    );
    const line = {
      quantity: row.number('quantity'),
      tiers: [{ unitPrice }],
      discountPercent: row.percent('discount'),
      vatPercent: row.percent('vat'),
    };
    return shop.sell({ id, currency, lines: [line] }, day, row.text('market'));
  });
}

/** Opens the older system's export. */
export async function openLegacy(path: string): Promise<Import> {
  return importOf(path, await openSheet(path, LEGACY_COLUMNS), (row, shop) =>
    shop.carryOver(
      {
        docno: row.text('docno'),
        posted: row.day('posted'),
        type: row.text('type'),
        ccy: row.text('ccy'),
        amount: row.text('amount'),
      },
      row.decimalMark('amount'),
    ),
  );
}

function importOf<Name extends string>(
  path: string,
  rows: Sheet<Name>,
  book: (row: Row<Name>, shop: Shop) => Promise<Outcome>,
): Import {
  const file = basename(path);
  return async (shop, screen) => {
    for (const title of rows.ignored)
      await screen.warn(`${file}: The column ${JSON.stringify(title)} is not understood, and is ignored.`);
    let [read, refused] = [0, 0];
    for await (const row of rows) {
      try {
        const outcome = await book(row, shop);
        if (outcome.status === 'already booked' || (outcome.status === 'awaiting a rate' && outcome.isRepeat))
          throw new SheetError('This row repeats an earlier one, so it is not counted again.');
        if (outcome.status === 'awaiting a rate')
          await screen.warn(
            `${file}, line ${row.line}: ${outcome.reason} The sale stands, and is awaiting a rate.`,
          );
      } catch (error) {
        if (!isUsersToFix(error)) throw error;
        await screen.warn(`${file}, line ${row.line}: ${error.message}`);
        refused++;
      }
      screen.progress(file, ++read);
    }
    return refused;
  };
}
