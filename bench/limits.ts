// Times the refusal of input that is past a limit, or just within one and wrong in another way. The target is 50 ms.
import { attempt, ConversionRate, defineCurrency, Percent, Ratio } from 'mintmark';
import { currencies, EUR, GBP, USD } from 'mintmark/currencies';
import { compound, FixedDecimal, linearRegression, toDecimal } from 'mintmark/decimal';
import { Fee, Quantity, VatRate } from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { parseMoney, parseNumber, readMoneyField } from 'mintmark/format';
import { toGoogleMoney, toPayPalMoney, toProcessorUnits } from 'mintmark/payments';
import {
  conversionRateSchema,
  exactMoneySchema,
  moneyBagSchema,
  moneyCodec,
  roundedMoneySchema,
} from 'mintmark/schema';
import { columnsFor } from 'mintmark/sql';
import { heapInUse, median, printTable, time } from './measure.js';

const TARGET_MS = 50;

/** Returns digits without a pattern, as a pattern would make a gcd quick. Different seeds give unrelated numbers. */
function digits(length: number, seed = 1): string {
  let state = seed;
  const next = (): number => (state = (state * 48_271) % 2_147_483_647) % 10;
  return `7${Array.from({ length: length - 2 }, next).join('')}1`;
}

const fraction = (length: number, seed: number): string =>
  `${digits(length, seed)}/${digits(length, seed + 1)}`;

const megabyte = '7'.repeat(1_000_000);
const [longest, long] = [digits(10_000), digits(9990)];
// This text is short enough to be read, but its value is too long to be a result.
const longFraction = `${digits(4990, 1)}e1000/${digits(4990, 2)}`;
const grouped = `1${',234'.repeat(2499)}`;
const hugeBigint = 1n << 1_000_000n;
const [first, second] = [Ratio.of(fraction(4990, 3)), Ratio.of(fraction(4990, 5))];
const [firstSmall, secondSmall] = [Ratio.of(`0.${digits(9990, 7)}`), Ratio.of(`0.${digits(9990, 8)}`)];
const rich = EUR.rounded(long);
const fixed = FixedDecimal.of(long);
const nearOne = FixedDecimal.of(`1.${'0'.repeat(999)}1`, { scale: 1000, mode: 'halfEven' });
const [toDollars, toPounds] = [ConversionRate.of(EUR, USD, first), ConversionRate.of(USD, GBP, second)];
const weights = Array.from({ length: 100 }, (_, index) => `1/${digits(1000, index + 1)}`);
const points = weights.map((weight, index) => [index, weight] as const);
const deep = Array.from({ length: 100_000 }).reduce<unknown>((inner) => [inner], []);
const zeros = new Array<number>(200_000).fill(0);
const underEmptyKeys = `${'{"":'.repeat(190)}[${new Array(100_000).fill('{}').join()}]${'}'.repeat(190)}`;
const greedyFee = Fee.of({ percent: Percent.of(`99.${'9'.repeat(9900)}`) });
const days = Array.from({ length: 28 }, (_, index) => `2026-02-${String(index + 1).padStart(2, '0')}`);
const table = RateTable.of(
  days.map((date, index) => ({ source: 'EUR', target: 'USD', factor: `1.${digits(900, index + 1)}`, date })),
);

// The first use of a locale or of a set of currencies builds tables, whatever the text is. That is not part of a refusal.
const setUpMs = time(() => [
  parseMoney('1', EUR, 'en-US'),
  parseMoney('1', EUR, 'auto'),
  parseMoney('EUR 1', currencies, 'auto'),
]);
console.log(`Setting up the parsers took ${setUpMs.toFixed(0)} ms.\n`);

const THROWN: Record<string, () => unknown> = {
  'an amount of a million digits': () => EUR.rounded(megabyte),
  'an amount of 10,000 digits': () => EUR.precise(longest),
  'an exponent of a billion': () => EUR.precise('1e999999999'),
  'a bigint of a million bits': () => EUR.fromMinorUnits(hugeBigint),
  'a currency with a billion decimals': () => defineCurrency({ code: 'BIG', exponent: 1e9 }),
  'a product of money': () => rich.multiply(long),
  'a quotient of money': () => rich.divide(`1/${long}`),
  '`split` into a billion parts': () => rich.split(1e9),
  '`allocate` by long fractions': () => rich.allocate(weights),
  '`Ratio.of` a long fraction': () => Ratio.of(longFraction),
  '`Ratio.of` two long fractions': () => Ratio.of(longFraction, second),
  'a sum of ratios': () => first.add(second),
  'a product of ratios': () => first.multiply(second),
  'a product of long decimals': () => firstSmall.multiply(secondSmall),
  'a quotient of long decimals': () => firstSmall.divide(secondSmall),
  '`divideWithRemainder`': () => first.add(100).divideWithRemainder(second),
  '`Ratio.pow`, far past the limit': () => Ratio.of(7, 3).pow(1e15),
  '`Ratio.pow`, just past the limit': () => Ratio.of(1, 5).pow(9999),
  '`toFixed` with a billion decimals': () => first.toFixed(1e9, 'trunc'),
  '`toFixed`, just past the limit': () => first.add(100).toFixed(9997, 'trunc'),
  'a product of exact money': () => EUR.exact(first).multiply(second),
  'a rate that is a long fraction': () => ConversionRate.of(EUR, USD, longFraction),
  'a chain of long rates': () => toDollars.chain(toPounds),
  'an average of long rates': () => table.average(USD, EUR, { from: '2026-02-01', until: '2026-03-01' }),
  'a VAT rate that is a long fraction': () => VatRate.percent(Percent.of(longFraction)),
  'a quantity that is a long fraction': () => Quantity.of(longFraction, 'kg'),
  'a product of `FixedDecimal`': () => fixed.multiply(longFraction).multiply(long),
  '`FixedDecimal.pow`, far past the limit': () => FixedDecimal.of('1.000137').pow(1e15),
  '`FixedDecimal.pow`, just past the limit': () => FixedDecimal.of('1.1').pow(241_530),
  '`FixedDecimal.pow` with a long exponent': () => nearOne.pow(BigInt(`2072${'0'.repeat(1001)}`)),
  '`compound`, far past the limit': () => compound(EUR.rounded(1), Percent.of(100), '1e1000'),
  '`compound`, just past the limit': () => compound(EUR.rounded(1), Percent.of(900), '892.1'),
  '`compound` with long arguments': () => compound(rich, Percent.fromFraction(firstSmall), secondSmall),
  '`linearRegression` of long fractions': () =>
    linearRegression([
      [first, 1],
      [second, 2],
    ]),
  '`linearRegression` with long x and y': () =>
    linearRegression([
      [first, firstSmall],
      [second, secondSmall],
    ]),
  '`linearRegression` of many fractions': () => linearRegression(points),
  '`toDecimal` of a long fraction': () => toDecimal(longFraction),
  '`parseMoney` of a million digits': () => parseMoney(megabyte, EUR, 'auto'),
  '`parseMoney` of 10,000 digits, `en-US`': () => parseMoney(longest, EUR, 'en-US'),
  '`parseMoney` of 10,000 digits, `auto`': () => parseMoney(longest, EUR, 'auto'),
  '`parseMoney` of 10,000 decimals, `auto`': () => parseMoney(`0.${long}`, EUR, 'auto'),
  '`parseMoney` of 2,500 groups, any currency, `auto`': () => parseMoney(`${grouped}x`, currencies, 'auto'),
  '`parseMoney` of 9,990 digits and an ambiguous mark, `auto`': () => parseMoney(`${long}.123`, EUR, 'auto'),
  '`parseMoney` of 9,990 digits and a letter, `auto`': () => parseMoney(`${long}x`, EUR, 'auto'),
  '`parseNumber` of 10,000 digits, `auto`': () => parseNumber(longest, 'auto'),
  'a schema with a million digits': () =>
    roundedMoneySchema(EUR).parse({ amount: megabyte, currency: 'EUR' }),
  'a schema with 10,000 digits': () => exactMoneySchema(EUR).parse({ exactAmount: longest, currency: 'EUR' }),
  'a schema with a long rate': () =>
    conversionRateSchema(EUR, USD).parse({ source: 'EUR', target: 'USD', factor: longest }),
  'data nested 100,000 deep': () => moneyCodec(EUR).revive(deep),
  'a bag of 200,000 zeros': () => moneyBagSchema(currencies).parse(zeros),
  'an amount too large for SQLite': () => columnsFor('sqlite').rounded(EUR).to(rich),
  'an amount too large for Stripe': () => toProcessorUnits(rich, 'stripe'),
  'an amount too large for PayPal': () => toPayPalMoney(rich),
  'an amount too large for Google': () => toGoogleMoney(rich),
};

/** Each of these returns the reason for which its input was refused, or `undefined` if it was accepted. */
const REFUSALS: Record<string, () => string | undefined> = {
  ...Object.fromEntries(Object.entries(THROWN).map(([name, work]) => [name, () => errorCode(work)])),
  '`readMoneyField` of 10,000 digits, `auto`'() {
    const field = readMoneyField(longest, EUR, 'auto');
    return field.status === 'invalid' ? field.reason : undefined;
  },
};

printTable([
  ['Refused', 'Reason', 'First call', 'Median of five more', `Under ${TARGET_MS} ms`],
  ...Object.entries(REFUSALS).map(([name, refuse]) => {
    const cold = time(refuse);
    const warm = median(Array.from({ length: 5 }, () => time(refuse)));
    const reason = refuse();
    if (reason === undefined) throw new Error(`This was not refused: ${name}.`);
    return [
      name,
      `\`${reason}\``,
      `${cold.toFixed(1)} ms`,
      `${warm.toFixed(1)} ms`,
      Math.max(cold, warm) < TARGET_MS ? 'yes' : 'no',
    ];
  }),
]);

/** Small input that is accepted, and must not cost much either. */
const ACCEPTED: Record<string, () => unknown> = {
  '`codec.reviver` on 301 kB under 190 empty keys': () =>
    JSON.parse(underEmptyKeys, moneyCodec(EUR).reviver) as unknown,
  '`grossUp` of a fee with 9,900 digits': () => greedyFee.grossUp(EUR.rounded(100)),
};

printTable([
  ['Accepted', 'Time', 'Memory kept afterwards'],
  ...Object.entries(ACCEPTED).map(([name, work]) => {
    const before = heapInUse();
    const ms = time(work);
    return [name, `${ms.toFixed(1)} ms`, `${(Math.max(heapInUse() - before, 0) / 1e6).toFixed(1)} MB`];
  }),
]);

function errorCode(work: () => unknown): string | undefined {
  const result = attempt(() => void work());
  return result.ok ? undefined : result.error.code;
}
