import { Current, type Rate } from './amounts.js';
import type { Entry, Line } from './entry.js';
import type { GeneralLedger } from './general-ledger.js';
import { differenceOf, type OpenItem } from './open-item.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(
  ledger: GeneralLedger,
  { id, on }: Entry,
  line: Line,
  item: OpenItem,
  rate: Rate,
): unknown[] {
  const value = Current(rate.convertAndRound(item.open));
  // @ts-expect-error A rate must lead into the functional currency.
  ledger.book(id, on, [line], rate.invert());
  // @ts-expect-error An entry comes only from its constructor, which checks that it balances.
  const forged: Entry = { id, on, lines: [line], toJSON: () => ({ id, on, lines: [] }) };
  return [
    forged,
    // @ts-expect-error A transaction's amount must be converted before it meets the books.
    ledger.balance('bank').add(line.amount),
    // @ts-expect-error With the two amounts swapped, a gain would become a loss.
    differenceOf(item.carrying, value),
    // @ts-expect-error Only the difference is added to a carrying amount, and never the whole value.
    item.carrying.add(value),
  ];
}
