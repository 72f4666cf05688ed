import { Ratio } from 'mintmark';
import { InputError } from '../input-error.js';

/** What marks the decimals in a file. */
export type DecimalMark = '.' | ',';

const SPELLING = {
  '.': /^-?(?:[1-9]\d{0,2}(?:[,'\s]\d{3})+|\d+)(?:\.\d+)?$/,
  ',': /^-?(?:[1-9]\d{0,2}(?:[.'\s]\d{3})+|\d+)(?:,\d+)?$/,
};

/** The decimal mark that a number proves, as 12,50 does and 1,250 does not. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const [point, comma] = [SPELLING['.'].test(text), SPELLING[','].test(text)];
  return point === comma ? undefined : point ? '.' : ',';
}

/** A number in a file with that decimal mark. It is never guessed. */
export function readNumber(text: string, mark: DecimalMark | undefined): Ratio {
  if (!mark && /[.,]/.test(text))
    throw new InputError(`${JSON.stringify(text)} could have decimals or thousands.`);
  if (!SPELLING[mark ?? '.'].test(text)) throw new InputError(`${JSON.stringify(text)} is not a number.`);
  return Ratio.of(text.replace(mark === ',' ? /[.'\s]/g : /[,'\s]/g, '').replace(',', '.'));
}
