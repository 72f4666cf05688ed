// Frankfurter passes on a bank's digits only in the direction that the bank publishes, and rounds the inverse. Its
// answers do not say which is which. The table is from `lib/provider/adapters` in lineofflight/frankfurter, August 2026.
import { fieldsOf } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { isCurrencyCode } from '../../core/money/definitions/currency-code.js';
import { keyOf } from '../calls/lookup.js';

/**
 * The way that a bank quotes a rate. 'foreignPerHome' is what one unit of the bank's own currency buys, as in
 * 1 EUR = 1.17 USD at the ECB. 'homePerForeign' is the price of a foreign unit, as in 1 USD = 20.85 CZK in Prague.
 */
type QuoteDirection = 'foreignPerHome' | 'homePerForeign';

/** A bank's usual direction, and the currencies that it quotes the other way. */
type Habit = readonly [usual: QuoteDirection, ...exceptions: string[]];

const FOREIGN_PER_HOME: Habit = ['foreignPerHome'];

/** Every bank that is not listed publishes 'homePerForeign'. Lithuania's changed its direction with its currency. */
const HABITS: Readonly<Record<string, Habit>> = {
  BDI: FOREIGN_PER_HOME,
  BOB: FOREIGN_PER_HOME,
  BOE: FOREIGN_PER_HOME,
  BOJ: ['foreignPerHome', 'EUR'],
  CBC: ['foreignPerHome', 'AUD', 'EUR', 'GBP'],
  CBK: ['homePerForeign', 'BIF', 'RWF', 'TZS', 'UGX'],
  CBLLR: FOREIGN_PER_HOME,
  CBS: FOREIGN_PER_HOME,
  ECB: FOREIGN_PER_HOME,
  FRED: ['foreignPerHome', 'AUD', 'EUR', 'GBP', 'NZD'],
  HNB: FOREIGN_PER_HOME,
  IMF: ['foreignPerHome', 'AUD', 'BWP', 'EUR', 'GBP', 'NZD'],
  'LB EUR': FOREIGN_PER_HOME,
  NRBT: FOREIGN_PER_HOME,
  RBA: FOREIGN_PER_HOME,
  RBF: FOREIGN_PER_HOME,
  SARB: ['foreignPerHome', 'EUR', 'GBP', 'USD'],
};

/** Returns the direction in which a bank publishes the rate between its own currency and the currency `code`. */
export function directionOf(bank: string, home: string, code: string): QuoteDirection {
  const [usual, ...exceptions] = HABITS[`${bank} ${home}`] ?? HABITS[bank] ?? ['homePerForeign'];
  if (!exceptions.includes(code)) return usual;
  return usual === 'homePerForeign' ? 'foreignPerHome' : 'homePerForeign';
}

/** Checks the option `direction`, and returns a function that gives what it says for a code in upper case. */
export function readDirection(option: unknown = {}): (code: string) => QuoteDirection | undefined {
  if (isDirection(option)) return () => option;
  const entries = Object.entries(fieldsOf(option));
  const isTable = Object.prototype.toString.call(option) === '[object Object]';
  if (isTable && entries.every(([code, direction]) => isCurrencyCode(code) && isDirection(direction))) {
    const directions = new Map(
      entries.map(([code, direction]) => [keyOf({ code }), direction as QuoteDirection]),
    );
    return (code) => directions.get(code);
  }
  const message = `The option direction must be "foreignPerHome", "homePerForeign", or an object that gives one of them for each currency code, not ${show(option)}.`;
  throw invalidArgument('direction', option, message);
}

function isDirection(value: unknown): value is QuoteDirection {
  return value === 'foreignPerHome' || value === 'homePerForeign';
}
