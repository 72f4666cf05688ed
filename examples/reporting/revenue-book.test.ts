import { RateTable } from 'mintmark/exchange';
import { expect, it, vi } from 'vitest';
import { InMemoryJournal } from './in-memory-journal.js';
import type { Sale } from './journal.js';
import { RevenueBook } from './revenue-book.js';

const rates = RateTable.of([
  { source: 'EUR', target: 'USD', factor: '1.1525', date: '2026-04-02', provider: 'ECB' },
]);

function sale(bookedOn: string, amount: string, currency: string, eventId = bookedOn): Sale {
  return { eventId, reference: 'A', bookedOn, net: { amount, currency } };
}

it('books Easter Monday at the rate before it, and keeps that rate', async () => {
  const outcome = await new RevenueBook(rates, new InMemoryJournal()).book(
    sale('2026-04-06', '100.00', 'USD'),
  );
  expect(JSON.parse(JSON.stringify(outcome))).toMatchObject({
    booking: {
      revenue: { amount: '86.77', currency: 'EUR' },
      rate: { factor: '400/461', date: '2026-04-02', provider: 'ECB' },
    },
  });
});

it('reports each month in thousands', async () => {
  const book = new RevenueBook(rates, new InMemoryJournal());
  await book.book(sale('2026-04-02', '11525.00', 'USD'));
  await book.book(sale('2026-03-31', '1234567.89', 'EUR'));
  await book.book(sale('2026-04-30', '2500.00', 'EUR'));
  expect((await book.total()).amount).toBe('1247067.89');
  expect(await book.inThousands('en')).toEqual([
    { month: '2026-03', revenue: '€1,235K' },
    { month: '2026-04', revenue: '€13K' },
  ]);
});

it('books an event once, whether its repeats come at the same time or later', async () => {
  const book = new RevenueBook(rates, new InMemoryJournal());
  const deliver = async (): Promise<string> => (await book.book(sale('2026-04-02', '115.25', 'USD'))).status;
  const statuses = [...(await Promise.all([deliver(), deliver()])), await deliver()];
  expect(statuses).toEqual(['booked', 'already booked', 'already booked']);
  expect((await book.total()).amount).toBe('100.00');
});

it('keeps a sale until its rate arrives, and then books it once', async () => {
  const journal = new InMemoryJournal();
  const before = new RevenueBook(RateTable.of([]), journal);
  expect((await before.book(sale('2026-04-02', '115.25', 'USD'))).status).toBe('awaiting a rate');
  expect(await before.bookAwaiting()).toEqual([]);
  expect((await before.total()).amount).toBe('0.00');

  const after = new RevenueBook(rates, journal);
  expect((await Promise.all([after.bookAwaiting(), after.bookAwaiting()])).flat()).toHaveLength(1);
  expect([(await after.total()).amount, await journal.awaitingRate()]).toEqual(['100.00', []]);
});

it('keeps a sale whose booking could not be written', async () => {
  const journal = new InMemoryJournal();
  vi.spyOn(journal, 'book').mockRejectedValueOnce(new Error('The disk is full.'));
  const book = new RevenueBook(rates, journal);
  await expect(book.book(sale('2026-04-02', '1', 'EUR'))).rejects.toThrow('The disk is full.');
  expect(await book.bookAwaiting()).toHaveLength(1);
});

it.each([
  ['decimals', sale('2026-04-03', '1.001', 'EUR')],
  ['not "nonsense"', sale('nonsense', '1', 'EUR')],
  ['as its eventId', sale('2026-04-03', '1', 'EUR', '')],
  ['as its reference', { ...sale('2026-04-03', '1', 'EUR'), reference: ' ' }],
  ['already received as EUR 5.00', sale('2026-04-02', '6.00', 'EUR', 'first')],
  ['already received as EUR 5.00', sale('2026-04-02', '5.00', 'USD', 'first')],
  ['on 2026-04-02', sale('2026-04-03', '5.00', 'EUR', 'first')],
])('refuses a sale and keeps nothing of it: %s', async (message, refused) => {
  const journal = new InMemoryJournal();
  const book = new RevenueBook(rates, journal);
  await book.book(sale('2026-04-02', '5.00', 'EUR', 'first'));
  await expect(book.book(refused)).rejects.toThrow(message);
  expect([(await book.total()).amount, await journal.awaitingRate()]).toEqual(['5.00', []]);
});
