/** How many operations one run of a job makes. */
export const COUNT = 1000;

let seed = 2026;

/** A repeatable stand-in for Math.random (Park and Miller's generator). */
function random(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

function list<T>(make: () => T, length: number = COUNT): T[] {
  return Array.from({ length }, make);
}

function whole(least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}

/** Prices from 0.10 to 100,000, as many in each decade. */
function price(decimals: number): string {
  return flat((10 ** (6 * random() - 1)).toFixed(decimals));
}

/** Text as it comes out of JSON or a file: one flat string. */
function flat(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/** Amounts in EUR, one in ten of them negative. */
export const AMOUNTS: readonly string[] = list(() => flat((random() < 0.1 ? '-' : '') + price(2)));

/** Amounts in ETH, all far past 2^53 wei. */
export const HUGE_AMOUNTS: readonly string[] = list(() =>
  flat(`${whole(1, 99_999)}.${whole(1e8, 1e9 - 1)}${whole(1e8, 1e9 - 1)}`),
);

/** What is multiplied and divided by. Each library makes its own form of it once. */
export const FACTOR = '1.19';

/** From EUR to USD. */
export const RATE = '1.1684';

/** Factors that differ from call to call. */
export const FACTORS: readonly string[] = list(() => flat((0.5 + random()).toFixed(3)));

/** A few weights. */
export const FEW_WEIGHTS: number[] = [50, 30, 20];

/** Many weights. */
export const MANY_WEIGHTS: number[] = list(() => whole(1, 1000), 100);

/** What is left of a price after its discount. Each line also has VAT of `FACTOR`. */
export const DISCOUNTED = '0.95';

/** Lines of an invoice. */
export const LINES: readonly { readonly unitPrice: string; readonly quantity: number }[] = list(() => ({
  unitPrice: price(4),
  quantity: whole(1, 50),
}));

/** The formatter that peers' values go through. */
export const INTL: Intl.NumberFormat = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });

/** Each value with another of them, for operations that take two. */
export function pairs<T>(values: readonly T[]): { a: T; b: T }[] {
  return values.map((a, index) => ({ a, b: values[(index * 7 + 1) % values.length] ?? a }));
}
export const INTL_WITH_OPTIONS: Intl.NumberFormat = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'EUR',
  currencyDisplay: 'code',
  signDisplay: 'always',
});
