import {
  Carrying,
  Current,
  Difference,
  type CarryingAmount,
  type CurrentValue,
  type ExchangeDifference,
  type Rate,
  type TransactionMoney,
} from './amounts.js';
import type { Day } from './day.js';
import type { Account, Line } from './entry.js';
import { LedgerError } from './ledger-error.js';

/** A receivable or a payable that is not fully paid. IAS 21 calls it a monetary item. */
export interface OpenItem {
  readonly account: Account;
  readonly openedOn: Day;
  readonly open: TransactionMoney;
  readonly carrying: CarryingAmount;
}

/** The lines to book, and the item as they leave it. */
export interface Change {
  readonly lines: readonly Line[];
  readonly item: OpenItem;
}

/** Brings an item to the closing rate. The difference is unrealised, because no money has moved. */
export function revalue(item: OpenItem, rate: Rate): Change {
  const difference = differenceOf(Current(rate.convertAndRound(item.open)), item.carrying);
  const functional = Difference.unwrap(difference);
  const amount = item.open.currency.zero;
  return {
    lines: [
      { account: item.account, amount, functional },
      { account: 'unrealised differences', amount, functional: functional.negate() },
    ],
    item: { ...item, carrying: item.carrying.add(Carrying(functional)) },
  };
}

/**
 * Pays all or part of an item through the bank, and realises the difference on that part. Throws `LedgerError` unless
 * the payment is more than zero, and no more than what is open.
 */
export function settle(item: OpenItem, payment: TransactionMoney, rate: Rate): Change {
  const { account, open, carrying } = item;
  if (!payment.isPositive() || payment.greaterThan(open.abs())) {
    throw new LedgerError(
      `A payment must be more than zero and at most ${open.abs().toString()}, not ${payment.toString()}.`,
    );
  }
  const paid = open.isNegative() ? payment.negate() : payment;
  // The last payment is all that is open, so it releases all of the carrying amount and leaves no cent behind.
  const released = carrying.multiply(paid.ratioTo(open)).round();
  const value = Current(rate.convertAndRound(paid));
  const difference = Difference.unwrap(differenceOf(value, released));
  return {
    lines: [
      { account: 'bank', amount: paid, functional: Current.unwrap(value) },
      { account, amount: paid.negate(), functional: Carrying.unwrap(released).negate() },
      { account: 'realised differences', amount: open.currency.zero, functional: difference.negate() },
    ],
    item: { ...item, open: open.subtract(paid), carrying: carrying.subtract(released) },
  };
}

/** What has been gained since the item was booked or last revalued. */
export function differenceOf(value: CurrentValue, carrying: CarryingAmount): ExchangeDifference {
  return Current.remainder(Difference, value, { carrying });
}
