import { checkKeys, type KnownKeys } from '../../core/errors/keys.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { FormatMoneyOptions, FormatNumberOptions, ParseMoneyOptions } from './options.js';

const SYMBOL = 'currencySymbol';
const GROUP_SEPARATOR =
  'thousandsSeparator thousandSeparator groupingSeparator thousands thousand separator delimiter useGrouping';
const DECIMAL_SEPARATOR = 'decimalMark decimalPoint decimalSymbol decimal';
const NEGATIVE = 'currencySign accounting parentheses';
const COMPACT = 'notation compactDisplay abbreviate';
const TRIM_ZEROS = 'trailingZeroDisplay stripZeros trimTrailingZeros';

/** The options of the parsers, with the names that Intl and other libraries give them. */
export const PARSE_KEYS: KnownKeys<ParseMoneyOptions> = {
  symbol: SYMBOL,
  groupSeparator: GROUP_SEPARATOR,
  decimalSeparator: DECIMAL_SEPARATOR,
  debit: 'debitSign dr credit',
};

/** The options for formatting money. Its decimals are the currency's, so `trimZeros` is the only way to drop them. */
export const FORMAT_MONEY_KEYS: KnownKeys<FormatMoneyOptions> = {
  display: 'currencyDisplay',
  symbol: SYMBOL,
  symbolPosition: 'position currencyPosition',
  groupSeparator: GROUP_SEPARATOR,
  decimalSeparator: DECIMAL_SEPARATOR,
  negative: NEGATIVE,
  signDisplay: 'showSign',
  compact: COMPACT,
  trimZeros: `${TRIM_ZEROS} minimumFractionDigits maximumFractionDigits`,
};

/** The options for formatting a plain number. */
export const FORMAT_NUMBER_KEYS: KnownKeys<FormatNumberOptions> = {
  decimals: 'minimumFractionDigits maximumFractionDigits fractionDigits decimalPlaces precision digits scale',
  mode: 'roundingMode rounding',
  groupSeparator: GROUP_SEPARATOR,
  decimalSeparator: DECIMAL_SEPARATOR,
  negative: NEGATIVE,
  signDisplay: 'showSign',
  compact: COMPACT,
  trimZeros: TRIM_ZEROS,
};

/** The options for formatting a percentage. */
export const FORMAT_PERCENT_KEYS: readonly (keyof FormatNumberOptions)[] = [
  'decimals',
  'mode',
  'groupSeparator',
  'decimalSeparator',
  'negative',
  'signDisplay',
  'trimZeros',
];

const CHOICES = {
  display: ['symbol', 'narrowSymbol', 'code', 'name', 'none'],
  negative: ['minus', 'parentheses'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  compact: [true, false, 'thousands', 'millions'],
  trimZeros: [true, false],
  symbolPosition: ['before', 'after'],
  debit: ['negative', 'positive'],
};

const TEXTS = {
  symbol: { pattern: /\S/, rule: 'The option symbol must be text that is not blank.' },
  groupSeparator: { pattern: /^\D*$/, rule: 'The option groupSeparator must be text with no digits.' },
  decimalSeparator: {
    pattern: /^\D+$/,
    rule: 'The option decimalSeparator must be text with at least one character and no digits.',
  },
};

/** Refuses options that are not a plain object, or that have a misspelled key. Every call needs this check. */
export function checkOptionKeys(options: object | undefined, keys: KnownKeys): void {
  if (options !== undefined) checkKeys(options, keys);
}

/** Refuses an invalid value. The cache compares the values, so only a cache miss needs this check. */
export function checkOptionValues(options: FormatMoneyOptions & ParseMoneyOptions = {}): void {
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value === undefined || choices.includes(value)) continue;
    const allowed = choices.map(show).join(', ');
    throw invalidArgument(
      name,
      value,
      `The option ${name} cannot be ${show(value)}. The allowed values are ${allowed}.`,
    );
  }
  for (const [name, { pattern, rule }] of Object.entries(TEXTS)) {
    const value: unknown = options[name as keyof typeof TEXTS];
    if (value !== undefined && !(typeof value === 'string' && pattern.test(value)))
      throw invalidArgument(name, value, `${rule} The value given is ${show(value)}.`);
  }
}
