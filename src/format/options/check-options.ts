import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { FormatMoneyOptions, ParseMoneyOptions } from './options.js';

/** The keys of the options that every function takes. */
export const SEPARATOR_KEYS = ['groupSeparator', 'decimalSeparator'] as const;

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
