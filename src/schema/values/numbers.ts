import { checkKeys } from '../../core/errors/arguments.js';
import { invalidAmount, isPercent } from '../../core/number/numeric.js';
import { MAX_TEXT_LENGTH } from '../../core/number/limits.js';
import { Percent, readPercent, type PercentFrom } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { ratio, scalar } from '../blocks/readers.js';
import { schemaOf, type Reader, type Schema } from '../reading/schema.js';
import { rangeCheck } from './range.js';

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

/** The percentages that a schema accepts. Both bounds are inclusive. */
export type PercentLimits = {
  /** The least percentage. */
  readonly min?: PercentFrom | undefined;
  /** The greatest percentage. */
  readonly max?: PercentFrom | undefined;
};

/**
 * Returns a schema that reads a `Percent` from JSON text such as `"19%"`. The percent sign is required, because a bare
 * number could be either a percentage or a fraction. A percentage outside the `limits` is `INVALID_AMOUNT`.
 *
 * @throws `INVALID_ARGUMENT` if a limit is not a `Percent`, or if `min` is above `max`.
 * @example
 * percentSchema({ min: Percent.of(0), max: Percent.of(100) }).parse('19%').fraction; // 0.19
 */
export function percentSchema(limits: PercentLimits = {}): Schema<Percent, string> {
  checkKeys(limits, ['min', 'max'], 'limits');
  const [min, max] = [limits.min, limits.max].map((limit) =>
    limit === undefined ? limit : readPercent(limit),
  );
  const checkRange = rangeCheck('percentage', min, max, (a, b) => a.compare(b));
  return schemaOf(percentReader(checkRange));
}

/** Reads a percentage from text that ends in a percent sign. `check` throws for one that is not accepted. */
export function percentReader(check?: (percent: Percent) => void): Reader<Percent> {
  return scalar({ type: 'string', pattern: PERCENTAGE.source, maxLength: MAX_TEXT_LENGTH }, (json) => {
    if (!isPercent(json) && !(typeof json === 'string' && PERCENTAGE.test(json)))
      throw invalidAmount(json, 'Send a percentage as text that ends in a percent sign, such as "7.5%".');
    const percent = isPercent(json) ? json : Percent.of(json);
    check?.(percent);
    return percent;
  });
}
