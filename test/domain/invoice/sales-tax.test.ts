import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Percent } from 'mintmark';
import { CAD, USD } from 'mintmark/currencies';
import { applyTaxes, salesTaxTotals, Tax } from 'mintmark/domain';
import { Exact, MODES, round } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const [gst, pst, qst, vat] = [
  ['GST', 5],
  ['PST', 7],
  ['QST', '9.975'],
  ['VAT', 20],
].map(([name, percent]) => Tax.percent(name, Percent.of(percent)));
const levy = Tax.percent('Levy', Percent.of('5.5'), { compound: true });
const duty = Tax.percent('Duty', Percent.of(10), { compound: true });
const line = (price, taxes, more) => ({ unitPrice: CAD.rounded(price), quantity: 1, taxes, ...more });
const totals = (lines, more) => salesTaxTotals({ currency: CAD, lines, ...more });
const off = (...amounts) => ({ discounts: amounts.map((amount) => CAD.rounded(amount)) });
const text = ({ net, taxes, gross }) =>
  `${[net, ...taxes.map(({ amount }) => amount)].map(({ amount }) => amount).join(' + ')} = ${gross.amount}`;

it('compares, prints and stores a tax', () => {
  expect([qst, levy].map(String)).toEqual(['QST 9.975%', 'Levy 5.5% (compound)']);
  expect(JSON.stringify([qst, levy])).toBe(
    '[{"name":"QST","percent":"9.975"},{"name":"Levy","percent":"5.5","compound":true}]',
  );
  const others = [
    Tax.percent('GST', Percent.of('5.0')),
    Tax.percent('HST', Percent.of(5)),
    Tax.percent('GST', Percent.of(6)),
    Tax.percent('GST', Percent.of(5), { compound: true }),
    null,
  ];
  expect(others.map((other) => gst.equals(other))).toEqual([true, false, false, false, false]);
});

it.each([
  ['38.48', [gst, pst], false, '38.48 + 1.92 + 2.69 = 43.09'],
  ['140.00', [gst, qst], false, '140.00 + 7.00 + 13.97 = 160.97'],
  ['100.00', [gst, qst], true, '86.97 + 4.35 + 8.68 = 100.00'],
  ['49.94', [vat, levy], true, '39.45 + 7.89 + 2.60 = 49.94'],
  ['100.00', [vat, levy], false, '100.00 + 20.00 + 6.60 = 126.60'],
  ['100.00', [levy, vat], false, '100.00 + 5.50 + 20.00 = 125.50'],
  ['0.14', [gst, duty], false, '0.14 + 0.01 + 0.02 = 0.17'],
  ['5.00', [], true, '5.00 = 5.00'],
])('taxes %s with %s (included: %s) as %s', (amount, taxes, included, expected) => {
  expect(text(applyTaxes(CAD.rounded(amount), taxes, { taxIncluded: included }))).toBe(expected);
  expect(totals([line(amount, taxes)], { taxIncluded: included }).lines.map(text)).toEqual([expected]);
});

it.each([
  [
    'rounds each tax once',
    [line('0.10', [gst]), line('0.10', [Tax.percent('GST', Percent.of(5))])],
    {},
    ['0.10 + 0.01 = 0.11', '0.10 + 0.00 = 0.10'],
  ],
  [
    'rounds on each line',
    [line('0.10', [gst]), line('0.10', [gst])],
    { taxRounding: 'perLine' },
    ['0.10 + 0.01 = 0.11', '0.10 + 0.01 = 0.11'],
  ],
  [
    'discounts before it taxes',
    [line(30, [gst]), line(10, [])],
    off(4),
    ['27.00 + 1.35 = 28.35', '9.00 = 9.00'],
  ],
  [
    'gives a return no discount',
    [line(30, [gst]), line(-10, [gst])],
    off(4),
    ['26.00 + 1.30 = 27.30', '-10.00 + -0.50 = -10.50'],
  ],
  [
    'never discounts a line below zero',
    [line('0.01', []), line('0.01', [])],
    off('0.01', '0.01'),
    ['0.00 = 0.00', '0.00 = 0.00'],
  ],
])('%s', (_, lines, more, expected) => {
  expect(totals(lines, more).lines.map(text)).toEqual(expected);
});

it('reports what each tax was charged on, and what is due', () => {
  const result = totals([line(100, [vat, levy]), line('10.01', [vat])], {
    prepaid: CAD.rounded(100),
    cashStep: '0.05',
  });
  expect(
    result.taxBreakdown.map(({ tax, taxable, amount }) => `${tax.name} ${taxable.amount} ${amount.amount}`),
  ).toEqual(['Levy 120.00 6.60', 'VAT 110.01 22.00']);
  expect([result.cashRounding.amount, result.due.amount]).toEqual(['-0.01', '38.60']);
});

it.each([
  [() => Tax.percent(' ', Percent.of(5)), 'needs a name'],
  [() => Tax.percent('GST', Percent.of(-5)), 'zero or more'],
  [() => Tax.percent('GST', Percent.of(5), { compound: 'no' }), 'true or false'],
  [() => applyTaxes(CAD.precise(1), [gst]), 'rounded'],
  [() => applyTaxes(CAD.rounded(1), [5]), 'must be a Tax'],
  [() => applyTaxes(CAD.rounded(1), [gst], { inclusive: true }), 'The key "inclusive"'],
  [() => totals([line(1, [gst, gst])]), '"GST 5%" is listed twice'],
  [() => totals([line(1, undefined)]), 'as an array'],
  [() => totals([line(1, [], { unitPrice: USD.rounded(1) })]), 'USD 1.00'],
  [() => totals([line(1, [])], { discounts: [USD.rounded(1)] }), 'USD 1.00'],
  [() => totals([line(1, [])], off(2)), 'worth only CAD 1.00'],
  [() => totals([], off(1, -1)), 'worth only CAD 0.00'],
  [() => totals([], { allowances: [{ amount: CAD.rounded(1) }] }), 'The key "allowances"'],
  [() => totals([], { charges: [{ amount: CAD.rounded(1) }] }), 'The key "charges"'],
  [() => totals([], { taxRounding: 'perRate' }), '"perTax" or "perLine"'],
  [() => totals([], { taxIncluded: 'no' }), 'true or false'],
  [() => totals([line(1, [levy, duty]), line(1, [duty, levy])]), 'same order on every line'],
])('refuses bad input (%#)', (action, words) => {
  expect(refusal(action).message).toContain(words);
});

describe('the laws of a sales tax invoice', () => {
  const sum = (amounts) => amounts.reduce((total, { minorUnits }) => total + minorUnits, 0n);
  const cents = (least, most) => fc.bigInt(least, most).map((units) => CAD.fromMinorUnits(units));
  const invoices = (modes = MODES) =>
    fc
      .record({
        currency: fc.constant(CAD),
        lines: fc.array(
          fc.record({
            unitPrice: fc.oneof(cents(0n, 12n), cents(0n, 12n), cents(0n, 10n ** 5n), cents(0n, 10n ** 18n)),
            quantity: fc.constantFrom(1, 1, 3, -1),
            taxes: fc.subarray([gst, levy, qst, duty]),
          }),
          { minLength: 1, maxLength: 8 },
        ),
        discounts: fc.array(cents(-3n, 9n), { maxLength: 3 }),
        taxIncluded: fc.boolean(),
        taxRounding: fc.constantFrom('perTax', 'perLine'),
        mode: fc.constantFrom(...modes),
      })
      .filter(({ lines }) => lines.some(({ unitPrice }) => unitPrice.minorUnits > 27n));
  const law = (name, check, modes) => {
    it(name, () => {
      fc.assert(
        fc.property(invoices(modes), (given) => {
          check(given, salesTaxTotals(given));
        }),
        { numRuns: 300 },
      );
    });
  };
  const sharesOf = (tax, lines) =>
    lines.flatMap(({ taxes }) => taxes.filter((each) => each.tax.equals(tax))).map(({ amount }) => amount);

  law('the shares add up', (given, { lines, taxBreakdown, ...result }) => {
    given.discounts.forEach((discount, index) => {
      expect(sum(lines.map(({ discounts }) => discounts[index]))).toBe(discount.minorUnits);
    });
    for (const { tax, amount } of taxBreakdown) expect(sum(sharesOf(tax, lines))).toBe(amount.minorUnits);
    lines.forEach(({ amount, discounts, net, taxes, gross }, index) => {
      expect(amount.minorUnits).toBe(
        given.lines[index].unitPrice.minorUnits * BigInt(given.lines[index].quantity),
      );
      expect(sum([net, ...taxes.map((each) => each.amount)])).toBe(gross.minorUnits);
      expect(sum([given.taxIncluded ? gross : net, ...discounts])).toBe(amount.minorUnits);
    });
    for (const side of ['net', 'gross'])
      expect(sum(lines.map((each) => each[side]))).toBe(result[side].minorUnits);
    expect(sum([result.net, result.tax])).toBe(result.gross.minorUnits);
    expect(result.discountTotal.minorUnits).toBe(sum(given.discounts));
    expect(result.lineTotal.minorUnits).toBe(sum(lines.map(({ amount }) => amount)));
  });

  law(
    'each tax is rounded as decimal.js rounds it, and each share is less than a cent off',
    (given, result) => {
      const exactTax = (tax, { net, gross, taxes }) => {
        const position = taxes.findIndex((each) => each.tax.equals(tax));
        const earlier = tax.compound ? taxes.slice(0, position).map(({ amount }) => amount) : [];
        if (!given.taxIncluded)
          return new Exact(`${sum([net, ...earlier])}`).times(`${tax.percentage.fraction}`);
        const parts = [new Exact(1)];
        for (const { tax: each } of taxes)
          parts.push((each.compound ? Exact.sum(...parts) : parts[0]).times(`${each.percentage.fraction}`));
        return parts[position + 1].times(`${gross.minorUnits}`).div(Exact.sum(...parts));
      };
      // Sums of repeating decimals are cut first, so that a sum which is exactly a tie is rounded as one.
      const whole = (value) => BigInt(round(value.toDecimalPlaces(300), 0, given.mode).toFixed());
      for (const { tax, amount } of result.taxBreakdown) {
        const payers = result.lines.filter((each) => sharesOf(tax, [each]).length > 0);
        // Taxes never exceed the price that includes them, so a line with no net left may pay less than its share.
        if (given.taxIncluded && payers.some(({ net, gross }) => net.isZero() && !gross.isZero())) continue;
        const exact = payers.map((each) => exactTax(tax, each));
        const shares = sharesOf(tax, payers).map(({ minorUnits }) => minorUnits);
        if (given.taxRounding === 'perLine') expect(shares).toEqual(exact.map(whole));
        else expect(amount.minorUnits).toBe(whole(Exact.sum(...exact)));
        expect(exact.every((value, index) => value.minus(`${shares[index]}`).abs().lessThan(1))).toBe(true);
      }
    },
  );

  law('rounding on each line agrees with applyTaxes', (given) => {
    const options = { taxIncluded: given.taxIncluded, mode: given.mode };
    salesTaxTotals({ ...given, taxRounding: 'perLine' }).lines.forEach((each, index) => {
      expect(text(each)).toBe(
        text(applyTaxes(options.taxIncluded ? each.gross : each.net, given.lines[index].taxes, options)),
      );
    });
  });

  law('the order of lines and discounts changes no total', (given, result) => {
    const reversed = salesTaxTotals({
      ...given,
      lines: given.lines.toReversed(),
      discounts: given.discounts.toReversed(),
    });
    expect({ ...reversed, lines: [] }).toEqual({ ...result, lines: [] });
  });

  law(
    'a credit note mirrors its invoice',
    (given, result) => {
      const credit = salesTaxTotals({
        ...given,
        lines: given.lines.map((each) => ({ ...each, quantity: -each.quantity })),
        discounts: given.discounts.map((discount) => discount.negate()),
      });
      const negate = (_, value) => (value?.currency ? CAD.rounded(value.amount).negate().toJSON() : value);
      expect(JSON.stringify(credit, negate)).toBe(JSON.stringify(result));
    },
    ['halfExpand', 'halfEven', 'halfOdd', 'trunc', 'expand'],
  );
});
