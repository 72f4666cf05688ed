import { fieldsOf } from '../../errors/arguments.js';
import { markOf } from '../../marks/mark.js';
import { MoneyError } from '../../errors/money-error.js';
import { isInteger } from '../../number/integer.js';
import type { AnyMoney } from '../types/views.js';

/**
 * Whether the value is an amount or a rate whose fields are all as Mintmark made them. A library that rebuilds
 * objects field by field can leave one that has the right class and the wrong contents.
 */
export function isIntact(value: unknown): boolean {
  const fields = fieldsOf(value);
  switch (markOf(value)) {
    case 'rounded':
    case 'precise':
      return isInteger(fields.units) && markOf(fields.currency) === 'currency';
    case 'exact':
      return isIntactRatio(fields.ratio) && markOf(fields.currency) === 'currency';
    case 'rate':
      return (
        isIntactRatio(fields.factor) &&
        markOf(fields.source) === 'currency' &&
        markOf(fields.target) === 'currency'
      );
    default:
      return false;
  }
}

/** Whether the value is money of any kind. A damaged copy is not. */
export function isMoney(value: unknown): value is AnyMoney {
  return markOf(value) !== 'rate' && isIntact(value);
}

/** Whether the value is what is left of an amount or a rate after a copy, with its class or without. */
export function isDamagedCopy(value: unknown): boolean {
  const mark = markOf(value);
  if (mark) return ['rounded', 'precise', 'exact', 'rate'].includes(mark) && !isIntact(value);
  const { currency, units, ratio } = fieldsOf(value);
  return (
    (units ?? ratio) !== undefined &&
    Object.keys(fieldsOf(value)).length === 2 &&
    'exponent' in fieldsOf(currency)
  );
}

/** The error for a damaged copy, where money of the `expected` kind was needed. */
export function damagedCopy(expected: string = 'money'): MoneyError {
  const message =
    'This value was damaged by being copied field by field, as structuredClone does. ' +
    'Send it through moneyCodec from mintmark/schema, or use mintmark/class-transformer.';
  return new MoneyError('KIND_MISMATCH', message, { expected, actual: 'not money' });
}

function isIntactRatio(value: unknown): boolean {
  const { top, bottom } = fieldsOf(value);
  return markOf(value) === 'ratio' && isInteger(top) && isInteger(bottom) && bottom > 0;
}
