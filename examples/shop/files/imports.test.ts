import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { RateTable } from 'mintmark/exchange';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../test/support/scratch.js';
import { describeShared, readShared } from '../../../test/support/shared.js';
import { openOrders } from './imports.js';
import { Shop } from '../shop.js';

const HEADER = 'order,date,currency,quantity,unit_price';
const ROW = '2026-04-01,EUR,1';

/** What a file of orders books, and the warnings that it causes. */
async function book(content) {
  const path = scratch({ 'orders.csv': '' }).path('orders.csv');
  writeFileSync(path, content);
  const [booked, warnings] = [[], []];
  const shop = new Shop(RateTable.of([{ source: 'EUR', target: 'CHF', factor: '1' }]), (sale, { booking }) =>
    booked.push(`${sale.reference} ${sale.bookedOn} ${booking?.revenue.amount}`),
  );
  const run = await openOrders(path);
  const refused = await run(shop, { warn: (line) => warnings.push(line), progress: () => undefined });
  return { booked, refused, warnings: warnings.join('\n'), total: (await shop.reporting.total()).amount };
}

describe('a file of orders', () => {
  it.each([
    ['row numbers', `,${HEADER}\n0,A,${ROW},5\n`, '5.00'],
    ['a separator after every row', `${HEADER}\nA,${ROW},5,\nB,${ROW},6,\n`, '11.00'],
    ['a note of two lines', `${HEADER},note\nA,${ROW},5,"Ring twice,\nthen wait"\n`, '5.00'],
    ['an open quotation mark in the title', `"April\n${HEADER}\nA,${ROW},5\n"B",${ROW},6\n`, '11.00'],
    ['a discount under a longer name', `${HEADER},Discount percent\nA,${ROW},80,25\n`, '60.00'],
    ['a decimal mark that shows late', `${HEADER}\nA,${ROW},"1,250"\nB,${ROW},"0,50"\n`, '1.75'],
    ['a title that begins like a bitmap', `BMW parts\n${HEADER}\né,${ROW},5\n`, '5.00'],
    ['UTF-16 BE without a BOM', Buffer.from(`${HEADER}\nA,${ROW},5\n`, 'utf16le').swap16(), '5.00'],
    ['UTF-16 without a BOM', Buffer.from(`${HEADER}\nA,${ROW},5\n`, 'utf16le'), '5.00'],
  ])('is booked with %s', async (_, content, total) => {
    expect(await book(content)).toMatchObject({ total, refused: 0 });
  });

  it.each([
    ['a repeated order id', `${HEADER}\nA,${ROW},1\nA,${ROW},2\n`, 3],
    ['a cell under a blank name', `${HEADER},,vat\nA,${ROW},7,50,0\n`, 2],
    ['a split number that pushes out an empty cell', `${HEADER},discount\nA,${ROW},7,50,\nB,${ROW},1,\n`, 2],
    ['1.250 among both marks', `${HEADER}\nA,${ROW},1.5\nB,${ROW},1.250\nC,${ROW},"2,5"\n`, 3],
    ['05/06 among both orders', `${HEADER}\nA,05/06/26,EUR,1,1\nB,13/06/26,EUR,1,1\nC,06/13/26,EUR,1,1\n`, 2],
  ])('loses only the row with %s', async (_, content, line) => {
    expect(await book(content)).toMatchObject({
      refused: 1,
      warnings: expect.stringContaining(`line ${line}:`),
    });
  });

  it.each([
    [`${HEADER}\nA,${ROW},1\n"B,${ROW},2\nC,${ROW},3\n`, 'line 3: A quotation mark'],
    [`${HEADER},note\nA,${ROW},1,"big\nB,${ROW},2,12"\n`, 'line 2: A quotation mark'],
    [`${HEADER},Nachlass\nA,${ROW},1,0\nB,${ROW},1,10%\n`, 'line 3: The column "Nachlass"'],
    ...['Discount per line', 'discountPerCustomer', 'Fee per row', 'Rebate paid', 'Line discount'].map(
      (title) => [`${HEADER},discount,vat,${title}\nA,${ROW},9,0,0,2\n`, `line 2: The column "${title}"`],
    ),
    [`${HEADER},discount,vat,rebate\nA,${ROW},9,0,0,2\n`, 'line 2: The column "rebate"'],
    [`${HEADER},Discount (€)\nA,${ROW},9,2\n`, 'Give it in percent'],
    [Buffer.from(`\xEF\xBB\xBF${HEADER}\n\xE9,${ROW},1\n`, 'latin1'), 'The nearest line is "ï»¿order'],
  ])('is refused as a whole: %#', async (content, cause) => {
    await expect(book(content)).rejects.toThrow(cause);
  });

  it('names the columns that it ignores', async () => {
    expect(await book(`${HEADER},customer_id,note\nA,${ROW},5,4711,urgent\n`)).toMatchObject({
      total: '5.00',
      refused: 0,
      warnings: expect.stringMatching(/"customer_id".*\n.*"note"/),
    });
  });

  it('is read as Windows-1252 when that first shows after 64 kB', async () => {
    const text = `${HEADER}\n${Array.from({ length: 4000 }, (_, id) => `${id},${ROW},1\n`).join('')}Caf\xE9,${ROW},5 \x80\n`;
    expect((await book(Buffer.from(text, 'latin1'))).booked.at(-1)).toBe('Café 2026-04-01 5.00');
  });

  it.each([
    ['reads UTF-8', 'utf8', (result) => expect(result).resolves.toMatchObject({ total: '5.00' })],
    ['refuses Windows-1252', 'latin1', (result) => expect(result).rejects.toThrow('another encoding')],
  ])('%s that first shows after 8 MB', async (_, encoding, check) => {
    const comments = `# ${'-'.repeat(10_000)}\n`.repeat(801);
    await check(book(Buffer.from(`${HEADER}\n${comments}Café,${ROW},5\n`, encoding)));
  });

  it.skipIf(process.platform === 'win32').each([
    [
      '"$0" --import tsx examples/shop/main.ts --orders /dev/stdin',
      `${HEADER}\nA,${ROW},5\n`,
      0,
      /Total +5\.00/,
    ],
    [
      'cat | "$0" --import tsx examples/shop/main.ts --orders /dev/fd/0',
      `${HEADER}\nA,${ROW},5\n`,
      0,
      /Total +5\.00/,
    ],
    ['cat | "$0" --import tsx examples/shop/main.ts --orders /dev/stdin', '', 2, /^$/],
  ])('comes through a pipe and leaves no copy: %s', (command, input, status, output) => {
    const TMPDIR = dirname(scratch({ keep: '' }).path('keep'));
    const env = { ...process.env, TMPDIR };
    const result = spawnSync('sh', ['-c', command, process.execPath], { input, env, encoding: 'utf8' });
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(output) });
    expect(readdirSync(TMPDIR).filter((name) => name.startsWith('shop-'))).toEqual([]);
  });
});

describeShared('order files that are easy to misread', () => {
  const bookShared = (name) => book(readShared(`cases/orders/${name}.csv`));

  it.each([
    ['cell-under-blank-header', '0.00', 1, /line 2: /],
    ['unknown-column', '50.00', 0, /^$/],
    ['first-decimal-mark', '29.99', 1, /line 4: .*1,250/],
    ['first-day-order', '2.50', 1, /line 4: "04\/02\/2026" could be/],
    ['late-day-order', '3.50', 0, /^$/],
  ])('books %s as EUR %s', async (name, total, refused, warnings) => {
    expect(await bookShared(name)).toMatchObject({
      total,
      refused,
      warnings: expect.stringMatching(warnings),
    });
  });

  it('refuses stray-quote at line 2', async () => {
    await expect(bookShared('stray-quote')).rejects.toThrow('line 2:');
  });
});
