import { Percent } from 'mintmark';
import { EUR } from 'mintmark/currencies';
import { applyTaxes, invoiceTotals, salesTaxTotals, Tax, VatRate } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/refusal.js';

const [unitPrice, taxes] = [EUR.rounded(119), [Tax.percent('VAT', Percent.of(19))]];
const [line, vatRate] = [{ unitPrice, quantity: 1 }, VatRate.percent(Percent.of(19))];

describe.each([
  ['applyTaxes', (options) => applyTaxes(unitPrice, taxes, options)],
  ['invoiceTotals', (options) => invoiceTotals({ currency: EUR, lines: [{ ...line, vatRate }], ...options })],
  ['salesTaxTotals', (options) => salesTaxTotals({ currency: EUR, lines: [{ ...line, taxes }], ...options })],
])('%s', (_, totals) => {
  it.each([
    [{ taxIncluded: true }, '100.00'],
    [{ taxIncluded: false }, '119.00'],
    [{ taxIncluded: null }, '119.00'],
    [{}, '119.00'],
  ])('with %j gives a net of %s', (options, net) => {
    expect(totals(options).net.amount).toBe(net);
  });

  // If one of these were ignored, the tax would be charged twice.
  it.each([
    { taxIncluded: 'yes' },
    { taxInclusive: true },
    { included: true },
    { pricesIncludeVat: true },
    { pricesIncludeTax: true },
    { taxIncluded: null, pricesIncludeVat: true },
  ])('refuses %j', (options) => {
    expect(refusal(() => totals(options))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('taxIncluded'),
    });
  });
});
