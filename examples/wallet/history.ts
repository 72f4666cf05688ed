import { nonNegative } from 'mintmark/domain';
import { conversionRateSchema, roundedMoneySchema } from 'mintmark/schema';
import type { Amount } from './amount.js';
import type { WalletEvent } from './events.js';
import type { Entry } from './journal.js';
import { EUR, pocketCurrencies } from './money.js';
import { Wallet } from './wallet.js';

/** A stored event that cannot be trusted. The `cause` is the error that showed it. */
export class DamagedHistory extends Error {
  override readonly name: string = 'DamagedHistory';
}

const moneySchema = roundedMoneySchema(pocketCurrencies);
const rateSchema = conversionRateSchema(pocketCurrencies, pocketCurrencies);
const closingRateSchema = conversionRateSchema(pocketCurrencies, EUR);

/** Writes one JSON text for each event, with its number and the entry that it booked. Append the new ones to your store. */
export function saveWallet({ events, journal }: Wallet): string[] {
  return events.map((event, index) =>
    JSON.stringify({ number: index + 1, event, entry: journal.entries[index] }),
  );
}

/** Books the stored events again. Throws `DamagedHistory` if one breaks a rule or no longer gives its stored entry. */
export function rebuildWallet(history: readonly string[]): Wallet {
  return history.reduce((wallet, json, index) => {
    try {
      return replay(wallet, fieldsOf(JSON.parse(json)));
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new DamagedHistory(`Stored event ${index + 1} is refused. ${reason}`, { cause });
    }
  }, Wallet.EMPTY);
}

function replay(before: Wallet, { number, event, entry }: Record<string, unknown>): Wallet {
  const index = before.events.length;
  if (number !== index + 1)
    throw new Error(`Its number is ${String(number)}, so an event is missing or misplaced.`);
  const wallet = before.apply(readEvent(event));
  const booked = wallet.journal.entries[index];
  if (!booked || !matches(booked, entry))
    throw new Error('It does not give the entry that was stored with it.');
  return wallet;
}

function readEvent(json: unknown): WalletEvent {
  const { type, on, amount, fee, sold, market, bid, rates } = fieldsOf(json);
  if (typeof on !== 'string') throw new Error('It has no day.');
  switch (type) {
    case 'Deposited':
      return { type, on, amount: readAmount(amount) };
    case 'Withdrawn':
      return { type, on, amount: readAmount(amount), fee: readAmount(fee) };
    case 'Exchanged':
      return {
        on,
        sold: readAmount(sold),
        market: rateSchema.parse(market),
        bid: rateSchema.parse(bid),
        type,
      };
    case 'MonthClosed':
      return { type, on, rates: itemsOf(rates).map((rate) => closingRateSchema.parse(rate)) };
    default:
      throw new Error(`Its type ${JSON.stringify(type)} is unknown.`);
  }
}

/** Compares field by field, because a database may return the keys of an object in another order. */
function matches(booked: Entry, json: unknown): boolean {
  const { on, transfers } = fieldsOf(json);
  const stored = itemsOf(transfers);
  if (on !== booked.on || stored.length !== booked.transfers.length) return false;
  return booked.transfers.every((transfer, index) => {
    const { debit, credit, amount } = fieldsOf(stored[index]);
    return (
      debit === transfer.debit && credit === transfer.credit && readAmount(amount).equals(transfer.amount)
    );
  });
}

function readAmount(json: unknown): Amount {
  return nonNegative(moneySchema.parse(json));
}

function fieldsOf(json: unknown): Record<string, unknown> {
  if (typeof json === 'object' && json !== null) return { ...json };
  throw new Error(`It has ${JSON.stringify(json)} where an object belongs.`);
}

function itemsOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  throw new Error(`It has ${JSON.stringify(json)} where a list belongs.`);
}
