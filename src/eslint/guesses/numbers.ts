/** Rates of VAT and sales tax lie between 3% and 28%, so these are the fractions that can be meant for one. */
const [LOWEST_TAX, HIGHEST_TAX] = [0.03, 0.28];

/** Percentages in that range which are really charged: a few as VAT, and more as local sales taxes. */
const SMALL_VAT = [0.125, 0.25];
const SMALL_TAXES = [...SMALL_VAT, 0.1, 0.15, 0.2];

/** Whether a percentage looks like a tax that was written as a fraction, as 0.19 does. */
export function isTaxFraction(value: number, isVat: boolean): boolean {
  return value >= LOWEST_TAX && value <= HIGHEST_TAX && !(isVat ? SMALL_VAT : SMALL_TAXES).includes(value);
}

/** Whether the value looks like a card fee, as 0.029 does. Trading fees that small come in steps of 0.005%, and pass. */
export function isCardFeeFraction(value: number): boolean {
  return value > 0.01 && value < 0.04 && shift(value, 3) % 5 !== 0;
}

/** Moves the decimal point, with none of the noise that multiplying a float by 100 leaves. */
export function shift(value: number, places: number): number {
  return Number((value * 10 ** places).toPrecision(15));
}
