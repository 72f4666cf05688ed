import { Decimal } from 'decimal.js';

/** decimal.js with more digits than any test needs. It shares no code with the kernel. */
export const Exact = Decimal.clone({ precision: 600, toExpNeg: -9e15, toExpPos: 9e15 });

const ROUNDING = {
  ceil: Decimal.ROUND_CEIL,
  floor: Decimal.ROUND_FLOOR,
  expand: Decimal.ROUND_UP,
  trunc: Decimal.ROUND_DOWN,
  halfCeil: Decimal.ROUND_HALF_CEIL,
  halfFloor: Decimal.ROUND_HALF_FLOOR,
  halfExpand: Decimal.ROUND_HALF_UP,
  halfTrunc: Decimal.ROUND_HALF_DOWN,
  halfEven: Decimal.ROUND_HALF_EVEN,
};

export const MODES = [...Object.keys(ROUNDING), 'halfOdd'];

export function round(value, decimals, mode) {
  const to = (other) => new Exact(value).toDecimalPlaces(decimals, ROUNDING[other]);
  // decimal.js has no halfOdd. Of the two nearest steps it is the one that halfEven leaves.
  return mode === 'halfOdd' ? to('halfCeil').plus(to('halfFloor')).minus(to('halfEven')) : to(mode);
}

/** Rounded text with all its decimals, and never '-0'. */
export function fixed(value, decimals, mode = 'trunc') {
  const rounded = round(value, decimals, mode);
  return (rounded.isZero() ? rounded.abs() : rounded).toFixed(decimals);
}
