import { fieldsOf } from '../errors/arguments.js';
import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';

/**
 * The meaning that amounts must have, given the type of the option `taxIncluded`. If that is known only at run time, no
 * meaning fits, and the compiler prints this text as the one that it expected.
 */
export type TaxBasis<Included> = [Included] extends [false | undefined]
  ? 'net'
  : [Included] extends [true]
    ? 'gross'
    : 'net or gross, so write taxIncluded as true or false,';

/** Reads the option `taxIncluded`, which each tax block also takes under an `olderName` of its own. */
export function readTaxIncluded(options: object, olderName: string): boolean {
  const { taxIncluded, [olderName]: older } = fieldsOf(options);
  // A database row has null where it has no value.
  const current = taxIncluded ?? undefined;
  checkIsBoolean(current, 'taxIncluded');
  checkIsBoolean(older, olderName);
  if (current === undefined || older === undefined || current === older) return current ?? older ?? false;
  const message = `The options "taxIncluded" and "${olderName}" mean the same, but one is true and the other is false. Give only "taxIncluded".`;
  throw invalidArgument('taxIncluded', current, message);
}

/** Whether `key` is a spelling of `taxIncluded`, and the option was given under either of its names. */
export function isTaxIncludedGiven(options: object, olderName: string, key: string): boolean {
  const names = ['taxIncluded', olderName];
  return names.includes(key) && names.some((name) => fieldsOf(options)[name] !== undefined);
}

function checkIsBoolean(value: unknown, name: string): asserts value is boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return;
  throw invalidArgument(name, value, `The option "${name}" must be true or false, not ${show(value)}.`);
}
