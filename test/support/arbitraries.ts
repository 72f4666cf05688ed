import fc from 'fast-check';
import { defineCurrency } from 'mintmark';
import { BTC, ETH, EUR, JPY, KWD } from 'mintmark/currencies';
import { Exact, MODES } from './oracle.js';

const near = (centre) => fc.bigInt(centre - 3n, centre + 3n);

/** Whole numbers from zero, heavy on small ones, ties and the edges of the two forms. */
export const natural = fc.oneof(
  fc.bigInt(0n, 12n),
  fc.bigInt(0n, 10n ** 7n),
  fc.bigInt(0n, 2n ** 53n),
  fc.bigInt(0n, 10n ** 30n),
  fc.constantFrom(2n ** 26n, 94_906_266n, 2n ** 31n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 64n).chain(near),
  near(2n ** 53n),
  fc.tuple(fc.bigInt(0n, 9999n), fc.bigInt(0n, 17n)).map(([head, zeros]) => (head * 10n + 5n) * 10n ** zeros),
);
export const positive = natural.map((value) => value || 1n);
export const whole = fc.tuple(natural, fc.boolean()).map(([value, minus]) => (minus ? -value : value));

/** Decimal text with at most so many decimals. */
export const decimal = (decimals, units = whole) =>
  fc
    .tuple(units, fc.oneof(fc.constant(decimals), fc.integer({ min: 0, max: decimals })))
    .map(([digits, scale]) => new Exact(`${digits}e-${scale}`).toFixed());

export const mode = fc.constantFrom(...MODES);

export const currency = fc.constantFrom(
  EUR,
  JPY,
  KWD,
  BTC,
  ETH,
  defineCurrency({ code: 'FLAT', exponent: 2, precision: 2, rounding: 'halfEven' }),
);

export const rounded = (of = EUR) => whole.map((units) => of.fromMinorUnits(units));
export const precise = (of = EUR) => decimal(of.precision).map((text) => of.precise(text));
