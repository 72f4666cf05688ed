import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';

/**
 * The meaning that amounts must have, given the type of the option `taxIncluded`. If that is known only at run time, no
 * meaning fits, and the compiler prints this text as the one that it expected.
 */
export type TaxBasis<Included> = [Included] extends [false | undefined]
  ? 'net'
  : [Included] extends [true]
    ? 'gross'
    : 'net or gross, so write taxIncluded as true or false,';

/** Reads the option `taxIncluded`. It may be null, as it is in a database row that has no value for it. */
export function readTaxIncluded(options: { readonly taxIncluded?: unknown }): boolean {
  const taxIncluded = options.taxIncluded ?? false;
  if (typeof taxIncluded === 'boolean') return taxIncluded;
  const message = `The option "taxIncluded" must be true or false, not ${show(taxIncluded)}.`;
  throw invalidArgument('taxIncluded', taxIncluded, message);
}
