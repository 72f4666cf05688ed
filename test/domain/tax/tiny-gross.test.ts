import fc from 'fast-check';
import { Percent } from 'mintmark';
import { EUR } from 'mintmark/currencies';
import { applyTaxes, salesTaxTotals, Tax } from 'mintmark/domain';
import { expect, it } from 'vitest';
import { MODES } from '../../support/oracle.js';

it('cuts the last tax short when the taxes would exceed the gross', () => {
  const { net, taxes } = applyTaxes(
    EUR.rounded('0.01'),
    [Tax.percent('GST', Percent.of(5)), Tax.percent('PST', Percent.of(7))],
    {
      taxIncluded: true,
      mode: 'ceil',
    },
  );
  expect([net, ...taxes.map(({ amount }) => amount)].map(String)).toEqual([
    'EUR 0.00',
    'EUR 0.01',
    'EUR 0.00',
  ]);
});

it('included taxes never turn the sign of a net', () => {
  const anyTaxes = fc
    .array(fc.nat(300), { maxLength: 4 })
    .map((rates) => rates.map((rate, index) => Tax.percent(`T${index}`, Percent.of(rate))));
  const anyCents = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 4 });
  const law = fc.property(
    anyCents,
    anyTaxes,
    fc.constantFrom(...MODES),
    fc.boolean(),
    (cents, taxes, mode, isPerLine) => {
      const lines = cents.map((each) => ({ unitPrice: EUR.fromMinorUnits(each), quantity: 1, taxes }));
      const results = [
        applyTaxes(lines[0].unitPrice, taxes, { taxIncluded: true, mode }),
        ...salesTaxTotals({
          currency: EUR,
          lines,
          taxIncluded: true,
          mode,
          ...(isPerLine && { taxRounding: 'perLine' }),
        }).lines,
      ];
      for (const { net, taxes: charged, gross } of results) {
        expect(net.minorUnits * gross.minorUnits >= 0n).toBe(true);
        expect(charged.reduce((sum, { amount }) => sum.add(amount), net)).toEqual(gross);
      }
    },
  );
  fc.assert(law);
});
