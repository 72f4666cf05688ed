import { EUR } from 'mintmark/currencies';
import { applyTaxes, invoiceTotals, salesTaxTotals, Tax, VatRate } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { refusal } from '../support/refusal.js';

const [unitPrice, taxes] = [EUR.rounded(119), [Tax.percent('VAT', 19)]];
const lines = [{ unitPrice, quantity: 1, taxes, vatRate: VatRate.percent(19) }];

describe.each([
  ['included', (options) => applyTaxes(unitPrice, taxes, options)],
  ['pricesIncludeVat', (options) => invoiceTotals({ currency: EUR, lines, ...options })],
  ['pricesIncludeTax', (options) => salesTaxTotals({ currency: EUR, lines, ...options })],
])('taxIncluded beside %s', (older, totals) => {
  it.each([
    [{ taxIncluded: true }, '100.00'],
    [{ [older]: true }, '100.00'],
    [{ taxIncluded: true, [older]: true }, '100.00'],
    [{ taxIncluded: null, [older]: true, taxInclusive: true }, '100.00'],
    [{ taxIncluded: false }, '119.00'],
    [{}, '119.00'],
  ])('with %j gives a net of %s', (options, net) => {
    expect(totals(options).net.amount).toBe(net);
  });

  it.each([
    { taxIncluded: true, [older]: false },
    { taxIncluded: false, [older]: true },
    { taxIncluded: 'yes' },
    { taxInclusive: true },
  ])('refuses %j', (options) => {
    expect(refusal(() => totals(options))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      details: { argument: 'taxIncluded' },
    });
  });
});
