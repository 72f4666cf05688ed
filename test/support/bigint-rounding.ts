/** The one form that an integer of the kernel must have. `toBe` tells 0 from -0, and a number from a bigint. */
export const form = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

/** Divides plain bigints and rounds, by choosing between the two neighbours. It shares no code with the kernel. */
export function roundedQuotient(dividend, divisor, mode) {
  const rest = ((dividend % divisor) + divisor) % divisor;
  const floor = (dividend - rest) / divisor;
  if (rest === 0n) return floor;

  const ceil = floor + 1n;
  if (mode.startsWith('half') && 2n * rest !== divisor) return 2n * rest < divisor ? floor : ceil;
  const [trunc, expand] = dividend < 0n ? [ceil, floor] : [floor, ceil];
  const [even, odd] = floor % 2n === 0n ? [floor, ceil] : [ceil, floor];
  return { floor, ceil, trunc, expand, even, odd }[mode.replace('half', '').toLowerCase()];
}
