import { expect, it } from 'vitest';
import { ConversionRate, Percent } from 'mintmark';
import { currencies } from 'mintmark/currencies';
import { invoiceTotals, VatRate } from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { formatMoney, parseMoney } from 'mintmark/format';
import { toProcessorUnits } from 'mintmark/payments';
import { describeShared, sharedCases } from './support/shared.js';

const of = (code) => currencies.inRole('case').get(code);

const OPERATIONS = {
  calculate({ amount, currency, steps, mode }) {
    const run = (make) =>
      steps.reduce(
        (money, [name, value]) => money[name](name === 'subtract' ? make(value) : value),
        make(amount),
      );
    const exact = run((value) => of(currency).precise(value).exact());
    expect(run((value) => of(currency).precise(value)).round(mode)).toEqual(exact.round(mode));
    return { exact: exact.amount, rounded: exact.round(mode).amount };
  },
  round({ amount, currency, mode, step }) {
    const money = of(currency).precise(amount);
    return (step ? money.roundTo(step, mode) : money.round(mode)).amount;
  },
  fromNumber: ({ number, currency }) => of(currency).rounded(number).amount,
  outstanding: ({ due, paid, currency, mode }) =>
    of(currency).precise(due).round(mode).subtract(of(currency).rounded(paid)).amount,
  allocate: ({ amount, currency, ratios }) =>
    of(currency)
      .rounded(amount)
      .allocate(ratios)
      .map((part) => part.amount),
  toDecimal: ({ minorUnits, currency }) => of(currency).fromMinorUnits(minorUnits).amount,
  equals: ({ a, b }) => of(a.currency).rounded(a.amount).equals(of(b.currency).rounded(b.amount)),
  parse({ text, locale, currency }) {
    return parseMoney(text, of(currency), locale).toJSON();
  },
  format: ({ amount, currency, locale }) => ({
    numberPart: formatMoney(of(currency).rounded(amount), locale).replace(/^\D+/, ''),
  }),
  toMinorUnits({ amount, currency, scheme }) {
    const money = of(currency).rounded(amount);
    return String(scheme === 'iso4217' ? money.minorUnits : toProcessorUnits(money, scheme));
  },
  invoice({ currency, pricesIncludeTax, lines, taxRounding, mode }) {
    const { net, vat, gross } = invoiceTotals({
      currency: of(currency),
      lines: lines.map(({ taxPercent, ...line }) => ({
        ...line,
        unitPrice: of(currency).precise(line.unitPrice),
        vatRate: VatRate.percent(Percent.of(taxPercent)),
      })),
      taxIncluded: pricesIncludeTax,
      vatRounding: taxRounding,
      mode,
    });
    return { net: net.amount, tax: vat.amount, gross: gross.amount };
  },
  convert({ amount, from, rate: { base, quote, value }, mode }) {
    const rate = ConversionRate.of(of(base), of(quote), value);
    return (base === from ? rate : rate.invert()).convert(of(from).rounded(amount)).round(mode).amount;
  },
  convertOnDate({ amount, from, to, date, rates, mode }) {
    const records = rates.map((rate) => ({
      source: rate.base,
      target: rate.quote,
      factor: rate.value,
      date: rate.date,
    }));
    const rate = RateTable.of(records).rate(of(from), of(to), { on: date });
    return { amount: rate.convert(of(from).rounded(amount)).round(mode).amount, rateDate: rate.date };
  },
};

describeShared('what other money libraries got wrong', () => {
  it.each(sharedCases('cases/known-faults.json'))('$id', ({ op, input, expected }) => {
    expect(OPERATIONS[op](input)).toEqual(expected);
  });
});
