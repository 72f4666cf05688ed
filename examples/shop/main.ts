import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { RevenueBook } from '../reporting/revenue-book.js';
import { invoice } from '../sales/order.js';
import { isUsersToFix } from './input-error.js';
import { loadRates } from './rates.js';
import { bookingLine, HEADING, totalLine } from './report.js';
import { readSheet } from './sheet/sheet.js';

const COLUMNS = {
  order: { holds: 'text' },
  date: { holds: 'day' },
  currency: { holds: 'text' },
  quantity: { holds: 'number' },
  unit_price: { holds: 'number' },
  discount: { holds: 'number', default: '0' },
} as const;

async function main(): Promise<number> {
  const file = { type: 'string' } as const;
  const { values } = parseArgs({ options: { orders: file, rates: file, 'other-rates': file } });
  const pathOf = (given: string | undefined, sample: string): string =>
    given === undefined
      ? fileURLToPath(new URL(`data/${sample}`, import.meta.url))
      : resolve(process.env.INIT_CWD ?? '', given);

  const book = new RevenueBook(
    await loadRates(pathOf(values.rates, 'ecb-rates.csv'), pathOf(values['other-rates'], 'other-rates.csv')),
  );
  let refused = 0;
  console.log(HEADING);
  for await (const row of readSheet(pathOf(values.orders, 'orders.csv'), COLUMNS)) {
    try {
      const { orderId, bookedOn, net } = invoice({
        id: row.text('order'),
        bookedOn: row.day('date'),
        currency: row.text('currency'),
        quantity: row.number('quantity'),
        unitPrice: row.number('unit_price'),
        discountPercent: row.number('discount'),
      });
      console.log(bookingLine(await book.book({ reference: orderId, bookedOn, net })));
    } catch (error) {
      if (!isUsersToFix(error)) throw error;
      console.error(`Line ${row.line}: ${error.message}`);
      refused++;
    }
  }
  console.log(totalLine(book.total, refused));
  return refused > 0 ? 1 : 0;
}

process.exitCode = await main().catch((error: unknown) => {
  if (!isUsersToFix(error)) throw error;
  console.error(error.message);
  return 2;
});
