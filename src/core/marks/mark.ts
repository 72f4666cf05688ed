/**
 * The key under which every Mintmark value says what it is. A program can hold several copies of the
 * package (its ESM and CommonJS builds, or two versions), so classes cannot be told by identity.
 */
export const MARK: unique symbol = Symbol.for('mintmark');

/** What a value can say that it is. */
export type Mark =
  | 'error'
  | 'ratio'
  | 'percent'
  | 'currency'
  | 'currencySet'
  | 'currencyTable'
  | 'meaning'
  | 'rate'
  | 'precise'
  | 'rounded'
  | 'exact'
  | 'vatRate'
  | 'tax'
  | 'fee'
  | 'brackets'
  | 'quantity'
  | 'unitPrice'
  | 'period'
  | 'price'
  | 'tieredPrice'
  | 'packagePrice'
  | 'moneyBag'
  | 'roundingLedger'
  | 'fixedDecimal';

/** Any value at all, seen as something that may carry a mark. */
export type MaybeMarked = { readonly [MARK]?: Mark } | null | undefined;

/** What Mintmark made this value as, or `undefined` for a foreign one. */
export function markOf(value: unknown): Mark | undefined {
  return (value as MaybeMarked)?.[MARK];
}

/** The key that `console.log` asks in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
