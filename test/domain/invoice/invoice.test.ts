import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Percent, RoundedMoney } from 'mintmark';
import { currencies, EUR, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import { invoiceTotals, VatRate } from 'mintmark/domain';
import { decimal } from '../../support/arbitraries.js';
import { Exact, fixed } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';
import { describeShared, sharedCases } from '../../support/shared.js';

const line = (price, percent, more) => ({
  unitPrice: EUR.precise(price),
  quantity: 1,
  vatRate: VatRate.percent(Percent.of(percent)),
  ...more,
});
const totals = (lines, more) => invoiceTotals({ currency: EUR, lines, ...more });
const breakdown = ({ vatBreakdown }) =>
  vatBreakdown.map(({ vatRate, net, vat }) => `${vatRate} ${net.amount} ${vat.amount}`);
const off = (...amounts) => amounts.map((amount) => ({ amount: EUR.rounded(amount) }));

it.each([
  ['rounds VAT once per rate', [line('0.03', 19), line('0.03', 19), line('0.03', 19)], {}, ['19% 0.09 0.02']],
  [
    'or on each line',
    [line('0.03', 19), line('0.03', 19), line('0.03', 19)],
    { vatRounding: 'perLine' },
    ['19% 0.09 0.03'],
  ],
  ['rounds a line only once', [line('0.01', 0, { quantity: '1.4999999' })], {}, ['0% 0.01 0.00']],
  [
    'adjusts a line before rounding',
    [line('0.005', 0, { allowances: [RoundedEUR('0.01')] })],
    {},
    ['0% -0.01 0.00'],
  ],
  ['derives net from gross', [line('9.99', 19)], { taxIncluded: true }, ['19% 8.39 1.60']],
  ['takes a mode', [line('0.125', 10)], { mode: 'ceil' }, ['10% 0.13 0.02']],
  [
    'allocates allowances once',
    [line(10, 19), line(10, 7)],
    { allowances: off('0.01', '0.01') },
    ['7% 9.99 0.70', '19% 9.99 1.90'],
  ],
  [
    'allocates a charge',
    [line(30, 19), line(10, 7)],
    { charges: off(4) },
    ['7% 11.00 0.77', '19% 33.00 6.27'],
  ],
  [
    'allocates nothing to a return',
    [line(30, 19), line(-10, 7)],
    { allowances: off(4) },
    ['7% -10.00 -0.70', '19% 26.00 4.94'],
  ],
  ['charges freight on a free sample', [line(0, 19)], { charges: off(5) }, ['19% 5.00 0.95']],
  [
    'keeps categories apart',
    ['Z', 'AE', undefined].map((category) =>
      line(1, 0, { vatRate: VatRate.percent(Percent.of(0), category) }),
    ),
    {},
    ['0% 1.00 0.00', '0% (AE) 1.00 0.00', '0% (Z) 1.00 0.00'],
  ],
  ['takes no lines', [], {}, []],
])('%s', (_, lines, more, expected) => {
  expect(breakdown(totals(lines, more))).toEqual(expected);
});

it('rounds to cash last, after what was prepaid', () => {
  const { gross, cashRounding, due } = totals([line(10, 19)], {
    prepaid: RoundedEUR('1.02'),
    cashStep: '0.05',
  });
  expect([gross, cashRounding, due].map(String)).toEqual(['EUR 11.90', 'EUR 0.02', 'EUR 10.90']);
});

it.each([
  [[line(1, 0, { unitPrice: USD.precise(1) })], {}, 'CURRENCY_MISMATCH'],
  [[line(1, 0, { unitPrice: '1.00' })], {}, 'KIND_MISMATCH'],
  [[line(1, 0, { charges: [PreciseEUR(1)] })], {}, 'KIND_MISMATCH'],
  [[line(1, 0, { vatRate: 19 })], {}, 'INVALID_ARGUMENT'],
  [[line(1, 0, { baseQuantity: 0 })], {}, 'INVALID_ARGUMENT'],
  [[null], {}, 'INVALID_ARGUMENT'],
  [[], { allowances: off(1) }, 'INVALID_ARGUMENT'],
  [[], { allowances: [RoundedEUR(1)] }, 'INVALID_ARGUMENT'],
  [[], { vatRounding: 'total' }, 'INVALID_ARGUMENT'],
  [[], { taxIncluded: 'false' }, 'INVALID_ARGUMENT'],
  [[], { prepaid: USD.rounded(1) }, 'CURRENCY_MISMATCH'],
])('refuses a bad invoice (%#)', (lines, more, code) => {
  expect(refusal(() => totals(lines, more)).code).toBe(code);
});

it('says how each allowance was split over the rates', () => {
  const allowances = [
    ...off('0.01', '0.01', 4),
    { amount: RoundedEUR(1), vatRate: VatRate.percent(Percent.of(0)) },
  ];
  const result = totals([line(10, 19), line(10, 7)], { allowances });
  expect(
    result.allowances.map(({ shares }) => shares.map(({ vatRate, amount }) => `${vatRate} ${amount.amount}`)),
  ).toEqual([['7% 0.01'], ['19% 0.01'], ['7% 2.00', '19% 2.00'], ['0% 1.00']]);
});

it.each([
  [
    [],
    { allowances: off(1) },
    'The allowance of EUR 1.00 needs a vatRate, because the invoice has no lines to spread it over.',
  ],
  [
    [line(0, 7), line(0, 19)],
    { charges: off(1) },
    'The charge of EUR 1.00 needs a vatRate, because the invoice has several rates and its lines come to zero at each of them.',
  ],
])('says why an adjustment needs a rate (%#)', (lines, more, message) => {
  expect(refusal(() => totals(lines, more)).message).toBe(message);
});

/** Checks the sums of EN 16931 (BR-CO-10 to BR-CO-13, and BR-S-08 with its siblings) in plain integers. */
function expectItemsToAddUp(given, result) {
  const units = (items) => items.reduce((total, { amount }) => total + amount.minorUnits, 0n);
  const side = ({ net, vat }) => net.minorUnits + (given.taxIncluded ? vat.minorUnits : 0n);
  const lines = result.lines.map((amount, index) => ({ amount, vatRate: given.lines[index].vatRate }));
  const [allowances, charges] = ['allowances', 'charges'].map((key) => {
    expect(result[key].map(({ shares }) => units(shares))).toEqual(
      (given[key] ?? []).map((item) => units([item])),
    );
    return result[key].flatMap(({ shares }) => shares);
  });
  expect(
    [result.lineTotal, result.allowanceTotal, result.chargeTotal].map(({ minorUnits }) => minorUnits),
  ).toEqual([lines, allowances, charges].map(units));
  expect(units(lines) - units(allowances) + units(charges)).toBe(side(result));
  for (const subtotal of result.vatBreakdown) {
    const at = (items) => units(items.filter(({ vatRate }) => vatRate.equals(subtotal.vatRate)));
    expect(at(lines) - at(allowances) + at(charges)).toBe(side(subtotal));
  }
}

describe('the laws of an invoice', () => {
  const cents = fc.bigInt(0n, 5000n).map((units) => EUR.fromMinorUnits(units));
  const vatRate = fc
    .tuple(fc.constantFrom('0', '5.5', '7', '19'), fc.constantFrom('S', 'E'))
    .map(([percent, category]) => VatRate.percent(Percent.of(percent), category));
  const adjustments = fc.array(fc.record({ amount: cents, vatRate }, { requiredKeys: ['amount'] }), {
    maxLength: 3,
  });
  const invoice = fc.record({
    currency: fc.constant(EUR),
    lines: fc.array(
      fc.record({
        unitPrice: decimal(4, fc.bigInt(1000n, 10n ** 7n)).map((text) => EUR.precise(text)),
        quantity: fc.constantFrom(1, 2, 0.5, 12.345, -1, -3),
        baseQuantity: fc.constantFrom(1, 3),
        vatRate,
      }),
      { minLength: 1, maxLength: 8 },
    ),
    allowances: adjustments,
    charges: adjustments,
    taxIncluded: fc.boolean(),
    vatRounding: fc.constantFrom('perRate', 'perLine'),
    mode: fc.constantFrom('halfExpand', 'halfEven', 'trunc'),
    cashStep: fc.constantFrom(undefined, '0.05'),
  });
  const sum = (amounts) => RoundedMoney.sum(EUR, amounts);

  it('net + VAT = gross, and every amount is in the total', () => {
    fc.assert(
      fc.property(invoice, (given) => {
        const result = invoiceTotals(given);
        const [charged, allowed] = [given.charges, given.allowances].map((list) =>
          sum(list.map(({ amount }) => amount)),
        );
        expect(result.net.add(result.vat)).toEqual(result.gross);
        expect(sum(result.lines).add(charged).subtract(allowed)).toEqual(
          given.taxIncluded ? result.gross : result.net,
        );
      }),
    );
  });

  it('lines and VAT agree with decimal.js', () => {
    fc.assert(
      fc.property(invoice, (given) => {
        const { lines, vatBreakdown } = invoiceTotals({ ...given, vatRounding: 'perRate' });
        const exact = given.lines.map(({ unitPrice, quantity, baseQuantity }) =>
          new Exact(unitPrice.amount).times(quantity).div(baseQuantity),
        );
        expect(lines.map(({ amount }) => amount)).toEqual(exact.map((value) => fixed(value, 2, given.mode)));
        for (const { vatRate, net, vat } of vatBreakdown) {
          const rate = vatRate.percentage.fraction;
          const expected = given.taxIncluded
            ? new Exact(net.add(vat).amount).times(`${rate}`).div(`${rate.add(1)}`)
            : new Exact(net.amount).times(`${rate}`);
          expect(vat.amount).toBe(fixed(expected, 2, given.mode));
        }
      }),
    );
  });

  it('a credit note mirrors its invoice', () => {
    const mirror = (list) => list.map((item) => ({ ...item, amount: item.amount.negate() }));
    const figures = ({ lines, vatBreakdown, gross, due }) => [
      ...lines,
      ...vatBreakdown.flatMap(({ net, vat }) => [net, vat]),
      gross,
      due,
    ];
    fc.assert(
      fc.property(invoice, (given) => {
        const lines = given.lines.map((item) => ({ ...item, quantity: -item.quantity }));
        const credit = invoiceTotals({
          ...given,
          lines,
          allowances: mirror(given.allowances),
          charges: mirror(given.charges),
        });
        expect(figures(credit).map((money) => money.negate())).toEqual(figures(invoiceTotals(given)));
      }),
    );
  });

  it('the order of lines changes no total', () => {
    fc.assert(
      fc.property(invoice, (given) => {
        const reversed = invoiceTotals({
          ...given,
          lines: given.lines.toReversed(),
          allowances: given.allowances.toReversed(),
        });
        const { allowances, ...expected } = invoiceTotals(given);
        expect({ ...reversed, lines: reversed.lines.toReversed(), allowances }).toEqual({
          ...expected,
          allowances,
        });
      }),
    );
  });

  it('the shares of allowances and charges add up, and explain the amount at each rate', () => {
    const signed = fc.array(
      fc.bigInt(-9n, 9n).map((units) => ({ amount: EUR.fromMinorUnits(units) })),
      { maxLength: 4 },
    );
    fc.assert(
      fc.property(invoice, signed, (given, more) => {
        const whole = { ...given, allowances: [...given.allowances, ...more] };
        expectItemsToAddUp(whole, invoiceTotals(whole));
      }),
    );
  });

  it('allowances without a rate give the totals that their sum gives', () => {
    fc.assert(
      fc.property(invoice, fc.array(cents, { maxLength: 4 }), (given, amounts) => {
        const [apart, together] = [amounts, [sum(amounts)]].map((list) =>
          invoiceTotals({ ...given, allowances: list.map((amount) => ({ amount })) }),
        );
        expect(apart.vatBreakdown).toEqual(together.vatBreakdown);
      }),
    );
  });
});

describeShared('the official example invoices of EN 16931', () => {
  it.each(sharedCases('cases/invoices.json'))('$id', ({ currency: code, ...figures }) => {
    const currency = currencies.inRole('invoice').get(code);
    const { expected, ...given } = JSON.parse(JSON.stringify(figures), (key, value) => {
      if (key === 'id') return undefined;
      if (key === 'vatRate') return VatRate.percent(Percent.of(value.percent), value.category);
      if (key === 'unitPrice') return currency.precise(value);
      return typeof value === 'string' && /^(\d+|amount|prepaid|net|vat|gross|cashRounding|due)$/.test(key)
        ? currency.rounded(value)
        : value;
    });
    // The examples list their rates in any order.
    expected.vatBreakdown.sort((a, b) => a.vatRate.percentage.compare(b.vatRate.percentage));
    const result = invoiceTotals({ ...given, currency });
    expect(result).toEqual({ ...result, ...expected });
    expectItemsToAddUp(given, result);
  });
});

it.each([
  [EUR.rounded('19.99'), 3, '59.97'],
  [EUR.exact('0.0000000375'), 1e9, '37.50'],
  [EUR.exact('1/3'), 3, '1.00'],
])('invoices the unit price %s times %s as %s', (unitPrice, quantity, net) => {
  const lines = [{ unitPrice, quantity, vatRate: VatRate.percent(Percent.of(0)) }];
  expect(invoiceTotals({ currency: EUR, lines }).net.amount).toBe(net);
  expect(refusal(() => invoiceTotals({ currency: currencies.get('CHF'), lines })).code).toBe(
    'CURRENCY_MISMATCH',
  );
});
