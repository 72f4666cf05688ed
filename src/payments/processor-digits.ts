import { hasKey } from '../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { normalizeCode } from '../money/definitions/currency-code.js';
import type { AnyCurrency } from '../money/types/views.js';
import { MAX_DECIMALS } from '../number/limits.js';
import { checkNotSubunit } from './processor-code.js';

/** A payment processor whose units are known. */
export type Processor = 'stripe' | 'adyen';

/** Says which of a processor's rules apply, or overrules them for your account. */
export interface ProcessorOptions {
  /** How many decimals the processor's unit has: 2 where it counts hundredths. */
  readonly digits?: number | undefined;
  /** Whether the amount is a payout. Stripe pays out HUF and TWD only in whole units, although it charges parts. */
  readonly payout?: boolean | undefined;
}

const OPTION_KEYS: KnownKeys<ProcessorOptions> = {
  digits: 'decimals exponent scale precision',
  payout: 'isPayout forPayout',
};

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
  checkProcessor(processor);
  checkKeys(options, OPTION_KEYS);
  if (options.payout !== undefined && typeof options.payout !== 'boolean')
    throw invalidArgument('payout', options.payout, 'true or false');
  if (options.digits === undefined) checkNotSubunit(currency, processor);
  const code = normalizeCode(currency.code);
  const digits = options.digits ?? PROCESSORS[processor][code] ?? isoDigits(currency);

  if (digits === undefined) {
    const message = `The unit of ${code} at ${processor} is not known: give its digits in the options.`;
    throw new MoneyError('UNKNOWN_CURRENCY', message, { code });
  }
  if (Number.isInteger(digits) && digits >= 0 && digits <= MAX_DECIMALS) return digits;
  throw invalidArgument('digits', digits, `a whole number from 0 to ${MAX_DECIMALS}`);
}

/** The decimals that ISO 4217 gives the currency, or `undefined` for one such as BTC that it does not cover. */
export function isoDigits(currency: AnyCurrency): number | undefined {
  const code = normalizeCode(currency.code);
  const isOrdinary =
    currency.exponent === 2 ||
    (currency.numeric !== undefined && !currency.withdrawn && !code.startsWith('X'));
  return (
    ISO_CODES_BY_DIGITS.find(([, codes]) => codes.split(' ').includes(code))?.[0] ??
    (isOrdinary ? 2 : undefined)
  );
}

/** Refuses the name of a processor whose units are not known. */
export function checkProcessor(processor: Processor): void {
  if (!hasKey(PROCESSORS, processor)) throw invalidArgument('processor', processor, '"stripe" or "adyen"');
}
