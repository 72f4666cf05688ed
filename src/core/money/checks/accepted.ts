import { markOf } from '../../marks/mark.js';
import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show, showCode } from '../../errors/show.js';
import { exactUnits } from '../../number/fraction.js';
import { readAmount, type Numeric } from '../../number/numeric.js';
import { normalizeCode, subunitWarning } from '../definitions/currency-code.js';
import { checkKind, checkMoney } from './guards.js';
import { currencyMismatch } from './mismatch.js';
import type { AnyCurrency, AnyMoney, ViewOf } from '../types/views.js';

/** The currencies that a schema, a parser or a column accepts: one currency, a `CurrencySet` or a `RoleSet`. */
export type AcceptedCurrencies<Code extends string = string> = AnyCurrency<Code> | AnyCurrencySet<Code>;

/** Any `CurrencySet` or `RoleSet`. The parameter `Code` limits which currencies it may hold. */
type AnyCurrencySet<Code extends string = string> = Iterable<AnyCurrency> & {
  /** The codes, in the set's order. */
  readonly codes: readonly Code[];
  /**
   * Returns the currency with this code.
   *
   * @throws `UNKNOWN_CURRENCY` if the set has none.
   */
  get(code: string): AnyCurrency;
};

/** Refuses what is neither a currency nor a set of them. */
export function checkCurrencyOrSet(accepted: AcceptedCurrencies): void {
  if (!isSet(accepted) && markOf(accepted) !== 'currency') {
    throw invalidArgument(
      'currency',
      accepted,
      `A Currency or a CurrencySet is needed here, not ${show(accepted)}.`,
    );
  }
}

/** The accepted currencies as a list. Anything else in their place is `INVALID_ARGUMENT`. */
export function listAccepted(accepted: AcceptedCurrencies): AnyCurrency[] {
  checkCurrencyOrSet(accepted);
  return isSet(accepted) ? [...accepted] : [accepted];
}

/** The accepted currency with a code from outside, in any letter case. */
export function acceptCode(accepted: AcceptedCurrencies, code: unknown): AnyCurrency {
  if (isSet(accepted)) return accepted.get(code as string);
  if (code === accepted.code) return accepted;
  if (typeof code === 'string' && normalizeCode(code) === normalizeCode(accepted.code)) return accepted;
  throw new MoneyError(
    'CURRENCY_MISMATCH',
    `The currency must be ${accepted.code}, not ${show(code)}.${subunitWarning(code)}`,
    {
      expected: accepted.code,
      actual: showCode(code),
    },
  );
}

/** Refuses what is not money of that kind in an accepted currency. The sentence `rule` opens the message. */
export function checkAccepted(
  money: AnyMoney,
  kind: AnyMoney['kind'],
  accepted: AcceptedCurrencies,
  rule: string,
): void {
  checkKind(money, kind, rule);
  checkMoney(money, kind, counterpartOf(money.currency, accepted), rule);
}

/** Refuses a currency that is not accepted, or is another context's copy. The sentence `rule` opens the message. */
export function checkAcceptedCurrency(
  currency: AnyCurrency,
  accepted: AcceptedCurrencies,
  rule: string,
): void {
  const expected = counterpartOf(currency, accepted);
  if (expected.equals(currency)) return;
  throw currencyMismatch(
    currency,
    expected,
    rule,
    `It has ${currency.code} where ${expected.code} is expected.`,
  );
}

function counterpartOf(currency: AnyCurrency, accepted: AcceptedCurrencies): AnyCurrency {
  return isSet(accepted) ? accepted.get(currency.code) : accepted;
}

/** The decimals that a kind of money holds. */
export function decimalsOf(kind: 'precise' | 'rounded', currency: AnyCurrency): number {
  return kind === 'rounded' ? currency.exponent : currency.precision;
}

/** Makes money from an amount that comes from outside. Excess digits are `INEXACT`, for precise money too. */
export function acceptAmount<Kind extends 'precise' | 'rounded'>(
  kind: Kind,
  currency: AnyCurrency,
  amount: Numeric,
): ViewOf[Kind] {
  const decimals = decimalsOf(kind, currency);
  if (exactUnits(readAmount(amount), decimals) === undefined) {
    const value = show(amount);
    throw new MoneyError(
      'INEXACT',
      `The amount ${value} has more than the ${decimals} decimals of ${kind} ${currency.code}.`,
      { value },
    );
  }
  return (kind === 'rounded' ? currency.fromMajorUnits(amount) : currency.precise(amount)) as ViewOf[Kind];
}

function isSet(accepted: AcceptedCurrencies): accepted is AnyCurrencySet {
  return markOf(accepted) === 'currencySet';
}
