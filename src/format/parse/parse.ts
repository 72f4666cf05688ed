import { markOf } from '../../errors/mark.js';
import { show } from '../../errors/show.js';
import { acceptAmount, listAccepted, type AcceptedCurrencies } from '../../money/accepted.js';
import type { Currency } from '../../money/currency.js';
import type { RoleSet } from '../../money/role-set.js';
import type { PreciseMoney } from '../../money/precise-money.js';
import type { RoundedMoney } from '../../money/rounded-money.js';
import type { AnyPreciseMoney, AnyRoundedMoney, ViewOf } from '../../money/views.js';
import { invalidAmount } from '../../number/numeric.js';
import type { Ratio } from '../../number/ratio.js';
import { BoundedCache, OwnedCache } from '../bounded-cache.js';
import { cacheKey, type ParseMoneyOptions, type SeparatorOptions } from '../options.js';
import { MoneyReader } from './money-reader.js';
import { NumberReader } from './number-reader.js';

const moneyReaders = /* @__PURE__ */ new OwnedCache<MoneyReader>();
const numberReaders = /* @__PURE__ */ new BoundedCache<NumberReader>(100);

/**
 * Reads rounded money as people type it in a locale, or with `'auto'` in any that leaves one reading. It never
 * guesses or rounds: it throws `INVALID_AMOUNT`, `AMBIGUOUS_AMOUNT`, `INEXACT` or `CURRENCY_MISMATCH`.
 *
 * @example
 * parseMoney('1.234,56 €', EUR, 'de-DE'); // EUR 1234.56
 */
export function parseMoney<C extends string>(
  text: string,
  currency: Currency<C> | RoleSet<C>,
  locale: string,
  options?: ParseMoneyOptions,
): RoundedMoney<C>;
export function parseMoney<Code extends string>(
  text: string,
  currencies: AcceptedCurrencies<Code>,
  locale: string,
  options?: ParseMoneyOptions,
): AnyRoundedMoney<Code>;
export function parseMoney(
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options?: ParseMoneyOptions,
): AnyRoundedMoney {
  return read('rounded', text, accepted, locale, options);
}

/** `parseMoney` for a unit price or a rate per unit. Digits past the currency's `precision` are `INEXACT`. */
export function parsePreciseMoney<C extends string>(
  text: string,
  currency: Currency<C> | RoleSet<C>,
  locale: string,
  options?: ParseMoneyOptions,
): PreciseMoney<C>;
export function parsePreciseMoney<Code extends string>(
  text: string,
  currencies: AcceptedCurrencies<Code>,
  locale: string,
  options?: ParseMoneyOptions,
): AnyPreciseMoney<Code>;
export function parsePreciseMoney(
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options?: ParseMoneyOptions,
): AnyPreciseMoney {
  return read('precise', text, accepted, locale, options);
}

/** Reads a plain number by the rules of `parseMoney`. No currency, unit or percent sign may stand beside it. */
export function parseNumber(text: string, locale: string, options?: SeparatorOptions): Ratio {
  const reader = numberReaders.get(
    cacheKey(locale, options),
    () => new NumberReader(locale, [{}], options ?? {}),
  );
  const anatomy = reader.dissect(text);
  const [label] = anatomy.labels;
  if (label) throw invalidAmount(text, `${show(label)} stands beside it`);
  return reader.value(anatomy, text);
}

function read<Kind extends 'precise' | 'rounded'>(
  kind: Kind,
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options: ParseMoneyOptions | undefined,
): ViewOf[Kind] {
  const make = (): MoneyReader => new MoneyReader(listAccepted(accepted), locale, options);
  const reader = markOf(accepted) ? moneyReaders.get(accepted, cacheKey(locale, options), make) : make();
  const { currency, value } = reader.read(text);
  return acceptAmount(kind, currency, value);
}
