import type { FormatMoneyOptions, ParseMoneyOptions } from './options.js';

/**
 * Returns a key that is the same only for the same locale and options. An invalid value never gets the key of a valid
 * one.
 */
export function cacheKey(
  locale: string,
  options: (FormatMoneyOptions & ParseMoneyOptions) | undefined,
): string {
  if (options === undefined)
    return typeof locale === 'string' && locale[0] !== '|' ? locale : keyPart(locale);
  return (
    keyPart(locale) +
    keyPart(options.display) +
    keyPart(options.negative) +
    keyPart(options.signDisplay) +
    keyPart(options.compact) +
    keyPart(options.trimZeros) +
    keyPart(options.symbolPosition) +
    keyPart(options.symbol) +
    keyPart(options.groupSeparator) +
    keyPart(options.decimalSeparator) +
    keyPart(options.debit)
  );
}

/** Text is preceded by its length, so that a bar inside it cannot be taken for the start of the next part. */
function keyPart(value: unknown): string {
  if (value === undefined) return '|';
  if (typeof value === 'string') return `|${value.length}:${value}`;
  return typeof value === 'boolean' ? `|${value}` : '|invalid';
}
