import { RateTable } from 'mintmark/exchange';
import { expect, it } from 'vitest';
import { RevenueBook } from './revenue-book.js';

const rates = RateTable.of([
  { source: 'EUR', target: 'USD', factor: '1.1525', date: '2026-04-02', provider: 'ECB' },
]);
const sale = (bookedOn, amount, currency) => ({ reference: 'A', bookedOn, net: { amount, currency } });

it('books Easter Monday at the rate before it, and logs that rate', async () => {
  const log = [];
  await new RevenueBook(rates, { record: (booking) => void log.push(booking) }).book(
    sale('2026-04-06', '100.00', 'USD'),
  );
  expect(JSON.parse(JSON.stringify(log))).toMatchObject([
    {
      revenue: { amount: '86.77', currency: 'EUR' },
      rate: { factor: '400/461', date: '2026-04-02', provider: 'ECB' },
    },
  ]);
});

it('reports each month in thousands', async () => {
  const book = new RevenueBook(rates, { record() {} });
  await book.book(sale('2026-04-02', '11525.00', 'USD'));
  await book.book(sale('2026-03-31', '1234567.89', 'EUR'));
  await book.book(sale('2026-04-30', '2500.00', 'EUR'));
  expect(book.total.amount).toBe('1247067.89');
  expect(book.inThousands('en')).toEqual([
    { month: '2026-03', revenue: '€1,235K' },
    { month: '2026-04', revenue: '€13K' },
  ]);
});

it.each([
  [sale('2026-04-02', '1', 'GBP'), 'No GBP to EUR rate'],
  [sale('2026-04-02', '1.001', 'EUR'), 'decimals'],
  [sale('2026-04-02', '1', 'EUR'), 'disk full'],
])('books nothing that it cannot convert and log (%#)', async (given, message) => {
  const book = new RevenueBook(rates, { record: () => Promise.reject(new Error('disk full')) });
  await expect(book.book(given)).rejects.toThrow(message);
  expect(book.total.isZero()).toBe(true);
});
