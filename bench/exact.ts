// Times long exact sums and products beside a plain bigint loop, which has no checks and no objects. The target is at
// most five times that loop. Pass the path of the ECB's eurofxref-hist.csv to use real rates in place of generated ones.
import { readFileSync } from 'node:fs';
import { ConversionRate, ExactMoney, Percent, Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { readEcbRates } from 'mintmark/exchange';
import { median, printTable, time } from './measure.js';

type Terms = readonly [top: bigint, bottom: bigint];

interface Job {
  readonly mintmark: () => ExactMoney<'EUR'>;
  readonly plain: () => Terms;
}

const DAYS_PER_YEAR = 256;
const [path] = process.argv.slice(2);
const dollarRates = path === undefined ? generateRates() : readRates(path);

const JOBS: Record<string, Job> = {
  'sum of 5,000 converted sales over five years': sumOfSales(dollarRates.slice(-5 * DAYS_PER_YEAR), 5000),
  [`sum of one converted sale on each of ${dollarRates.length.toLocaleString('en')} days`]: sumOfSales(
    dollarRates,
    dollarRates.length,
  ),
  'product of 1,000 daily interest factors': productOf(
    dollarRates
      .slice(-1000)
      .map((rate) => Percent.of(rate).divide(360).fraction.add(1).toFixed(6, 'halfEven')),
  ),
  'product of 2,000 ratios of two rates': productOf(
    dollarRates.slice(-2000).map((rate, day) => `${rate}/${dollarRates[day] ?? 1}`),
  ),
};

console.log(`Exact arithmetic, with ${path === undefined ? 'generated' : "the ECB's"} rates\n`);
printTable([
  ['Work', 'Characters of the result', '`ExactMoney`', 'Plain bigints', 'Ratio'],
  ...Object.entries(JOBS).map(([name, { mintmark, plain }]) => {
    const { amount } = mintmark();
    const { numerator, denominator } = Ratio.of(amount);
    const [top, bottom] = plain();
    if (numerator * bottom !== top * denominator) throw new Error(`The results differ for the ${name}.`);

    const turns = Array.from({ length: 11 }, () => ({ ours: time(mintmark), theirs: time(plain) }));
    const ours = median(turns.map((turn) => turn.ours));
    const theirs = median(turns.map((turn) => turn.theirs));
    return [
      name,
      `${amount.length}`,
      `${ours.toFixed(1)} ms`,
      `${theirs.toFixed(1)} ms`,
      `${(ours / theirs).toFixed(1)} times`,
    ];
  }),
]);

/** Returns the dollar rates of the file, oldest first. */
function readRates(file: string): string[] {
  return [...readEcbRates(readFileSync(file, 'utf8'))]
    .filter(({ target }) => target === 'USD')
    .sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''))
    .map(({ factor }) => factor);
}

/** Returns 27 years of rates with four decimals, which wander as the dollar does. */
function generateRates(): string[] {
  return Array.from({ length: 27 * DAYS_PER_YEAR }, (_, day) =>
    (1.2 + 0.2 * Math.sin(day / 500) + 0.03 * Math.sin(day * day)).toFixed(4),
  );
}

/** Converts sales in dollars to euros, each at the rate of its day, and adds them up. */
function sumOfSales(rates: readonly string[], count: number): Job {
  const sales = Array.from({ length: count }, (_, index) => {
    const cents = 100 + ((index * 7919) % 100_003);
    const rate = ConversionRate.of(
      EUR,
      USD,
      rates[Math.floor((index * rates.length) / count)] ?? '',
    ).invert();
    const terms: Terms = [BigInt(cents) * rate.factor.numerator, 100n * rate.factor.denominator];
    return { price: USD.fromMinorUnits(cents), rate, terms };
  });
  return {
    mintmark: () =>
      ExactMoney.sum(
        EUR,
        sales.map(({ price, rate }) => rate.convert(price.exact())),
      ),
    plain() {
      let [top, bottom] = [0n, 1n];
      for (const { terms } of sales) {
        const shared = gcd(bottom, terms[1]);
        const missing = terms[1] / shared;
        top = top * missing + terms[0] * (bottom / shared);
        bottom *= missing;
      }
      return [top, bottom];
    },
  };
}

/** Multiplies an amount by each of the factors in turn. */
function productOf(texts: readonly string[]): Job {
  const factors = texts.map((text) => Ratio.of(text));
  const terms = factors.map(({ numerator, denominator }): Terms => [numerator, denominator]);
  return {
    mintmark: () => factors.reduce((amount, factor) => amount.multiply(factor), EUR.exact(1000)),
    plain() {
      let [top, bottom] = [1000n, 1n];
      for (const [numerator, denominator] of terms) {
        const [first, second] = [gcd(top, denominator), gcd(bottom, numerator)];
        top = (top / first) * (numerator / second);
        bottom = (bottom / second) * (denominator / first);
      }
      return [top, bottom];
    },
  };
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
