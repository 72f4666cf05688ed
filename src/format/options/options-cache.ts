import type { FormatMoneyOptions, ParseMoneyOptions } from './options.js';

type Options = FormatMoneyOptions & ParseMoneyOptions;

interface Entry<Value> {
  readonly options: Options;
  readonly value: Value;
}

const NO_OPTIONS: Options = {};
const MAX_LOCALES = 100;
const MAX_OPTION_SETS = 20;

/**
 * A bounded cache by owner, locale and options. An owner is an object such as a currency, and its entries are
 * garbage-collected with it. Options are compared field by field, which is much quicker than making a key of them.
 */
export class OptionsCache<Value> {
  readonly #owners = new WeakMap<object, Map<string, Entry<Value>[]>>();
  /** A table or a report asks for the same owner and locale many times in a row. */
  #last: { owner: object; locale: string; entries: readonly Entry<Value>[] } | undefined;

  /** Returns the cached value, or `undefined`. */
  find(owner: object, locale: string, options: Options = NO_OPTIONS): Value | undefined {
    if (!this.#last || this.#last.owner !== owner || this.#last.locale !== locale)
      this.#last = { owner, locale, entries: this.#owners.get(owner)?.get(locale) ?? [] };
    for (const entry of this.#last.entries) {
      if (entry.options === options || areSame(entry.options, options)) return entry.value;
    }
    return undefined;
  }

  /** Keeps a value, drops the oldest if there are too many, and returns the value. */
  keep(owner: object, locale: string, options: Options | undefined, value: Value): Value {
    const locales = this.#owners.get(owner) ?? new Map<string, Entry<Value>[]>();
    const entry = { options: options ? copyOf(options) : NO_OPTIONS, value };
    locales.set(locale, [entry, ...(locales.get(locale) ?? [])].slice(0, MAX_OPTION_SETS));
    const [oldest = locale] = locales.keys();
    if (locales.size > MAX_LOCALES) locales.delete(oldest);
    this.#owners.set(owner, locales);
    this.#last = undefined;
    return value;
  }
}

/** The caller may change its object later. Spreading it would miss a field that it inherits. */
function copyOf(options: Options): Options {
  const {
    display,
    negative,
    signDisplay,
    compact,
    trimZeros,
    symbolPosition,
    symbol,
    groupSeparator,
    decimalSeparator,
    debit,
  } = options;
  return {
    display,
    negative,
    signDisplay,
    compact,
    trimZeros,
    symbolPosition,
    symbol,
    groupSeparator,
    decimalSeparator,
    debit,
  };
}

function areSame(a: Options, b: Options): boolean {
  return (
    a.display === b.display &&
    a.negative === b.negative &&
    a.signDisplay === b.signDisplay &&
    a.compact === b.compact &&
    a.trimZeros === b.trimZeros &&
    a.symbolPosition === b.symbolPosition &&
    a.symbol === b.symbol &&
    a.groupSeparator === b.groupSeparator &&
    a.decimalSeparator === b.decimalSeparator &&
    a.debit === b.debit
  );
}
