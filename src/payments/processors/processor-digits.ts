import { checkKeys, hasKey } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { normalizeCode } from '../../core/money/definitions/currency-code.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import { MAX_DECIMALS } from '../../core/number/limits.js';
import { checkNotSubunit } from './processor-code.js';

/** Every processor whose amounts Mintmark reads and writes. `'stripe-v2'` is Stripe's API v2, and `'checkout'` is Checkout.com. */
export type Processor = 'stripe' | 'adyen' | 'stripe-v2' | 'checkout' | 'mollie' | 'razorpay' | 'square';

/**
 * Options that choose which of a processor's rules apply, or that override those rules for your account.
 *
 * @hidden
 */
export interface ProcessorOptions {
  /** The number of decimals in the processor's unit. It is 2 if the processor counts hundredths. */
  readonly digits?: number | undefined;
  /**
   * Whether the amount is a payout. Stripe pays out HUF and TWD only in whole units, although it charges them in
   * hundredths.
   */
  readonly payout?: boolean | undefined;
}

/** The keys of `ProcessorOptions`. */
export const OPTION_KEYS = ['digits', 'payout'] as const;

/** How a processor counts money. */
interface ProcessorRules {
  /** Its name, as messages spell it. */
  readonly name: string;
  /** The number of decimals for each currency in which it differs from ISO 4217. */
  readonly digits?: Readonly<Partial<Record<string, number>>>;
  /** Whether an amount with three decimals must end in 0. */
  readonly endsInZero?: true;
  /** The most units that it takes, where that is less than a JavaScript number holds. */
  readonly maxUnits?: number;
}

const STRIPE: ProcessorRules = { name: 'Stripe', digits: { ISK: 2, MGA: 0, UGX: 2 } };

/** The rules of each processor, from its own documentation. */
export const PROCESSORS: Readonly<Record<Processor, ProcessorRules>> = {
  stripe: STRIPE,
  'stripe-v2': STRIPE,
  adyen: { name: 'Adyen', digits: { CLP: 2, CVE: 0, IDR: 0, ISK: 2 } },
  checkout: { name: 'Checkout.com', digits: { CLP: 2 }, endsInZero: true, maxUnits: 999_999_999 },
  mollie: { name: 'Mollie' },
  razorpay: { name: 'Razorpay', endsInZero: true },
  square: { name: 'Square' },
};

/**
 * The currencies to which ISO 4217 does not give 2 decimals. A currency's own exponent cannot be used, because a
 * context may change it without the processor knowing.
 */
const ISO_CODES_BY_DIGITS: readonly (readonly [number, string])[] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

/** Returns the decimals of a processor's unit for a currency. They are never guessed. */
export function processorDigits(
  currency: AnyCurrency,
  processor: Processor,
  options: ProcessorOptions,
): number {
  checkProcessor(processor);
  checkKeys(options, OPTION_KEYS);
  if (options.payout !== undefined && typeof options.payout !== 'boolean') {
    const message = `The option "payout" must be true or false, not ${show(options.payout)}.`;
    throw invalidArgument('payout', options.payout, message);
  }
  if (options.digits === undefined) checkNotSubunit(currency, PROCESSORS[processor].name);
  const code = normalizeCode(currency.code);
  const digits = options.digits ?? PROCESSORS[processor].digits?.[code] ?? isoDigits(currency);

  if (digits === undefined) {
    const message = `The number of decimals that ${PROCESSORS[processor].name} uses for ${code} is not known. Pass it as the option "digits".`;
    throw new MoneyError('UNKNOWN_CURRENCY', message, { code });
  }
  if (Number.isInteger(digits) && digits >= 0 && digits <= MAX_DECIMALS) return digits;
  const message = `The option "digits" must be a whole number from 0 to ${MAX_DECIMALS}, not ${show(digits)}.`;
  throw invalidArgument('digits', digits, message);
}

/** Returns the decimals that ISO 4217 gives the currency, or `undefined` for one such as BTC that it does not cover. */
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
  if (!hasKey(PROCESSORS, processor)) {
    const message = `The processor must be one of ${Object.keys(PROCESSORS).map(show).join(', ')}, not ${show(processor)}.`;
    throw invalidArgument('processor', processor, message);
  }
}
