import { invalidAmount, isPercent } from '../../core/number/numeric.js';
import { MAX_TEXT_LENGTH } from '../../core/number/limits.js';
import { Percent } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { ratio, scalar } from '../blocks/readers.js';
import { schemaOf, type Reader, type Schema } from '../reading/schema.js';

const PERCENTAGE = /^-?\d+(\.\d+|\/\d+)?%$/;

/**
 * Returns a schema that reads a `Ratio` from JSON text such as `"0.125"` or `"1/3"`.
 *
 * @example
 * ratioSchema().parse('1/8'); // 0.125
 */
export function ratioSchema(): Schema<Ratio, string> {
  const reader = ratio();
  return schemaOf({ ...reader, read: (json) => reader.read(json instanceof Ratio ? json.toString() : json) });
}

/**
 * Returns a schema that reads a `Percent` from JSON text such as `"19%"`. The percent sign is required, because a bare
 * number could be either a percentage or a fraction.
 *
 * @example
 * percentSchema().parse('19%').fraction; // 0.19
 */
export function percentSchema(): Schema<Percent, string> {
  return schemaOf(percentReader());
}

/** Reads a percentage from text that ends in a percent sign. */
export function percentReader(): Reader<Percent> {
  return scalar({ type: 'string', pattern: PERCENTAGE.source, maxLength: MAX_TEXT_LENGTH }, (json) => {
    if (isPercent(json)) return json;
    if (typeof json === 'string' && PERCENTAGE.test(json)) return Percent.of(json);
    throw invalidAmount(json, 'Send a percentage as text that ends in a percent sign, such as "7.5%".');
  });
}
