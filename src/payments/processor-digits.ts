import { hasKey } from '../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { isSubunitCode, normalizeCode } from '../money/currency-code.js';
import type { AnyCurrency } from '../money/views.js';
import { MAX_DECIMALS } from '../number/limits.js';

/** A payment processor whose units are known. */
export type Processor = 'stripe' | 'adyen';

/** For where a processor's rules, or your account's, are not the ones known here. */
export interface ProcessorOptions {
  /** How many decimals the processor's unit has: 2 where it counts hundredths. */
  readonly digits?: number | undefined;
}

const OPTION_KEYS: KnownKeys<ProcessorOptions> = { digits: 'decimals exponent scale precision' };

type Digits = Readonly<Partial<Record<string, number>>>;

/** Where a processor differs from ISO 4217. */
const PROCESSORS: Readonly<Record<Processor, Digits>> = {
  stripe: { ISK: 2, MGA: 0, UGX: 2 },
  adyen: { CLP: 2, CVE: 0, IDR: 0, ISK: 2 },
};

/** Where ISO 4217 differs from 2. A context may change a currency's exponent, which the processor does not see. */
const ISO_CODES_BY_DIGITS: readonly (readonly [number, string])[] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

/** The decimals of a processor's unit for a currency. They are never guessed. */
export function processorDigits(
  currency: AnyCurrency,
  processor: Processor,
  options: ProcessorOptions,
): number {
  if (!hasKey(PROCESSORS, processor)) throw invalidArgument('processor', processor, '"stripe" or "adyen"');
  checkKeys(options, OPTION_KEYS);
  const code = normalizeCode(currency.code);
  if (isSubunitCode(code) && options.digits === undefined) throw subunitAtProcessor(code, processor);
  const isOrdinary =
    currency.exponent === 2 ||
    (currency.numeric !== undefined && !currency.withdrawn && !code.startsWith('X'));
  const digits =
    options.digits ??
    PROCESSORS[processor][code] ??
    ISO_CODES_BY_DIGITS.find(([, codes]) => codes.split(' ').includes(code))?.[0] ??
    (isOrdinary ? 2 : undefined);

  if (digits === undefined) {
    const message = `The unit of ${code} at ${processor} is not known: give its digits in the options.`;
    throw new MoneyError('UNKNOWN_CURRENCY', message, { code });
  }
  if (Number.isInteger(digits) && digits >= 0 && digits <= MAX_DECIMALS) return digits;
  throw invalidArgument('digits', digits, `a whole number from 0 to ${MAX_DECIMALS}`);
}

function subunitAtProcessor(code: string, processor: Processor): MoneyError {
  const message = `${code} is a subunit, which ${processor} would take for ${code.toUpperCase()}. Convert the amount first.`;
  return new MoneyError('UNKNOWN_CURRENCY', message, { code });
}
