import { conversionRateSchema, roundedMoneySchema } from 'mintmark/schema';
import { Day, type Clock } from './day.js';
import type { WalletEvent } from './events.js';
import type { Entry } from './journal.js';
import { pocketCurrencies } from './money.js';
import { RequestId } from './request-id.js';
import { REPORTING } from './revaluation.js';
import { Wallet } from './wallet.js';

/** A stored event that cannot be trusted. The `cause` is the error that showed it. */
export class DamagedHistory extends Error {
  override readonly name: string = 'DamagedHistory';
}

const amountSchema = roundedMoneySchema(pocketCurrencies, { sign: 'nonNegative' });
const rateSchema = conversionRateSchema(pocketCurrencies, pocketCurrencies);
const closingRateSchema = conversionRateSchema(pocketCurrencies, REPORTING);

/** Writes one JSON text for each event, with its number and the entry that it booked. Append the new ones to your store. */
export function saveWallet({ events, journal }: Wallet): string[] {
  return Array.from(events, (event, index) =>
    JSON.stringify({ number: index + 1, event, entry: journal.entries.find(event.id) }),
  );
}

/** Books the stored events again. Throws `DamagedHistory` if one breaks a rule or no longer gives its stored entry. */
export function rebuildWallet(history: readonly string[], today: Clock): Wallet {
  return history.reduce((wallet, json, index) => {
    try {
      return replay(wallet, fieldsOf(JSON.parse(json)));
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new DamagedHistory(`Stored event ${index + 1} is refused. ${reason}`, { cause });
    }
  }, Wallet.open(today));
}

function replay(before: Wallet, { number, event, entry }: Record<string, unknown>): Wallet {
  const index = before.events.length;
  if (number !== index + 1)
    throw new Error(`Its number is ${String(number)}, so an event is missing or misplaced.`);
  const wallet = before.apply(readEvent(event));
  if (wallet === before) throw new Error('It repeats an earlier request.');
  const booked = wallet.journal.entries.last;
  if (!booked || !matches(booked, entry))
    throw new Error('It does not give the entry that was stored with it.');
  return wallet;
}

function readEvent(json: unknown): WalletEvent {
  const { type, amount, fee, sold, market, bid, rates, ...fields } = fieldsOf(json);
  if (typeof fields.id !== 'string' || typeof fields.on !== 'string')
    throw new Error('It needs an id and a day.');
  const [id, on] = [RequestId(fields.id), Day(fields.on)];
  switch (type) {
    case 'Deposited':
      return { type, id, on, amount: amountSchema.parse(amount) };
    case 'Withdrawn':
      return { type, id, on, amount: amountSchema.parse(amount), fee: amountSchema.parse(fee) };
    case 'Exchanged':
      return {
        type,
        id,
        on,
        sold: amountSchema.parse(sold),
        market: rateSchema.parse(market),
        bid: rateSchema.parse(bid),
      };
    case 'MonthClosed':
      return { type, id, on, rates: itemsOf(rates).map((rate) => closingRateSchema.parse(rate)) };
    default:
      throw new Error(`Its type ${JSON.stringify(type)} is unknown.`);
  }
}

/** Compares field by field, because a database may return the keys of an object in another order. */
function matches(booked: Entry, json: unknown): boolean {
  const { id, on, transfers } = fieldsOf(json);
  const stored = itemsOf(transfers);
  if (id !== booked.id || on !== booked.on || stored.length !== booked.transfers.length) return false;
  return booked.transfers.every((transfer, index) => {
    const { debit, credit, amount } = fieldsOf(stored[index]);
    return (
      debit === transfer.debit &&
      credit === transfer.credit &&
      amountSchema.parse(amount).equals(transfer.amount)
    );
  });
}

function fieldsOf(json: unknown): Record<string, unknown> {
  if (typeof json === 'object' && json !== null) return { ...json };
  throw new Error(`It has ${JSON.stringify(json)} where an object belongs.`);
}

function itemsOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  throw new Error(`It has ${JSON.stringify(json)} where a list belongs.`);
}
