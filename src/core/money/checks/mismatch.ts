import { MoneyError } from '../../errors/money-error.js';
import { escapeControls, show } from '../../errors/show.js';
import type { CurrencyFacts } from '../definitions/currency-facts.js';
import type { MoneyKind } from '../types/brands.js';
import { damagedCopy, isDamagedCopy, isMoney } from './damage.js';

/**
 * The error for a value that is not money of the `expected` kind. The message starts with the sentence `problem`.
 * It goes on to say what the value is, and how to get the right kind if there is a way. If the value is money,
 * the sentence `advice` takes the place of that.
 */
export function kindMismatch(
  value: unknown,
  expected: MoneyKind,
  problem: string,
  advice?: string,
): MoneyError {
  if (isDamagedCopy(value)) return damagedCopy(expected);
  const actual = isMoney(value) ? value.kind : 'not money';
  const explanation = (actual !== 'not money' && advice) || explainKind(show(value), actual, expected);
  return new MoneyError('KIND_MISMATCH', `${problem} ${explanation}`, { expected, actual });
}

function explainKind(shown: string, actual: MoneyKind | 'not money', expected: MoneyKind): string {
  if (actual === 'not money') return `The value given is ${shown}, which is not money.`;
  if (expected === 'exact') return `${shown} is ${actual} money, so call exact() on it first.`;
  if (expected === 'rounded') return `${shown} is ${actual} money, so call round() on it first.`;
  if (actual === 'exact')
    return `${shown} is exact money, so call limitDecimals() on it, or give divide() a rounding mode.`;
  return `${shown} is rounded money, which never turns into precise money.`;
}

/**
 * The error for one currency where another is needed. The message is the sentence `problem`, followed by the sentence
 * `advice`. If both currencies have the same code, an account of how they differ replaces the advice.
 */
export function currencyMismatch(
  actual: CurrencyFacts,
  expected: CurrencyFacts,
  problem: string,
  advice: string = 'Convert the amount with a ConversionRate first.',
): MoneyError {
  if (actual.code !== expected.code) {
    const details = { expected: expected.code, actual: actual.code };
    return new MoneyError('CURRENCY_MISMATCH', `${problem} ${advice}`, details);
  }
  const details = { expected: describe(expected), actual: describe(actual) };
  const message =
    `${problem} ${details.actual} and ${details.expected} are different currencies with the same code. ` +
    'The method as() moves an amount between them if no digit is lost.';
  return new MoneyError('CURRENCY_MISMATCH', message, details);
}

function describe({ code, context, exponent, precision, rounding, cashStep }: CurrencyFacts): string {
  const facts = `${exponent} and ${precision} decimals, ${rounding}${cashStep ? `, cash ${cashStep}` : ''}`;
  return `${code}${context ? ` in ${escapeControls(context)}` : ''} (${facts})`;
}
