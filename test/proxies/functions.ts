import * as core from 'mintmark';
import { countriesOf, EUR, GBP } from 'mintmark/currencies';
import * as decimal from 'mintmark/decimal';
import * as domain from 'mintmark/domain';
import * as format from 'mintmark/format';
import * as payments from 'mintmark/payments';
import * as testing from 'mintmark/testing';
import { exact, precise, rounded, set, third, tiers, vat } from './samples.js';

const { ExactMoney, Percent, PreciseMoney, Ratio, RoundedMoney } = core;
const { Price, TieredPrice, VatRate } = domain;

const invoice = () => ({
  currency: EUR,
  lines: [
    { unitPrice: precise('9.99'), quantity: third(), vatRate: vat(), allowances: [rounded('1')] },
    {
      unitPrice: precise('5'),
      quantity: 2,
      vatRate: VatRate.percent(Percent.of(7)),
      charges: [rounded('1')],
    },
    { unitPrice: precise('3'), quantity: 1, vatRate: vat() },
  ],
  allowances: [{ amount: rounded('2') }],
  charges: [{ amount: rounded('4'), vatRate: vat() }],
  prepaid: rounded('1'),
  cashStep: Ratio.of('0.05'),
});

/** The functions that take objects and are not used in objects.ts, each with a maker of its arguments. */
export const FUNCTIONS = {
  'RoundedMoney.sum': [RoundedMoney.sum, () => [EUR, [rounded(), rounded()]]],
  'PreciseMoney.sum': [PreciseMoney.sum, () => [EUR, [precise(), precise()]]],
  'ExactMoney.sum': [ExactMoney.sum, () => [EUR, [exact(), exact()]]],
  'Price.fromNet': [Price.fromNet, () => [precise(), vat()]],
  'TieredPrice.volume': [TieredPrice.volume, () => [tiers()]],
  isRoundedMoney: [core.isRoundedMoney, () => [rounded()]],
  isPreciseMoney: [core.isPreciseMoney, () => [precise()]],
  isExactMoney: [core.isExactMoney, () => [exact()]],
  isMoneyError: [core.isMoneyError, () => [core.attempt(() => rounded('x')).error]],
  countriesOf: [countriesOf, () => [GBP]],
  formatMoney: [format.formatMoney, () => [rounded(), 'de-DE', { display: 'code' }]],
  formatMoneyToParts: [format.formatMoneyToParts, () => [rounded(), 'en-US', { trimZeros: true }]],
  formatPreciseMoney: [format.formatPreciseMoney, () => [precise(), 'en-US', { display: 'name' }]],
  formatNumber: [format.formatNumber, () => [third(), 'en-US', { decimals: 2, mode: 'trunc' }]],
  parseMoney: [format.parseMoney, () => ['$1;50', set(), 'en-US', { decimalSeparator: ';' }]],
  parsePreciseMoney: [format.parsePreciseMoney, () => ['1,505 €', EUR, 'de-DE', {}]],
  parseNumber: [format.parseNumber, () => ['1_000', 'en-US', { groupSeparator: '_' }]],
  readMoneyField: [format.readMoneyField, () => ['$1;50', set(), 'en-US', { decimalSeparator: ';' }]],
  approximateNumber: [format.approximateNumber, () => [rounded()]],
  toGoogleMoney: [payments.toGoogleMoney, () => [rounded()]],
  fromGoogleMoney: [payments.fromGoogleMoney, () => [{ currencyCode: 'USD', units: '5' }, set()]],
  toProcessorUnits: [payments.toProcessorUnits, () => [rounded(), 'stripe', { digits: 3 }]],
  fromProcessorUnits: [payments.fromProcessorUnits, () => [1990, EUR, 'adyen', { digits: 3 }]],
  toProcessorAmount: [payments.toProcessorAmount, () => [rounded(), 'stripe', { payout: true }]],
  fromProcessorAmount: [payments.fromProcessorAmount, () => [{ value: 5, currency: 'USD' }, set(), 'adyen']],
  toPayPalMoney: [payments.toPayPalMoney, () => [rounded()]],
  fromPayPalMoney: [payments.fromPayPalMoney, () => [{ currency_code: 'USD', value: '5' }, set()]],
  toStripePrice: [payments.toStripePrice, () => [precise(), { digits: 3 }]],
  fromStripePrice: [
    payments.fromStripePrice,
    () => [{ unit_amount_decimal: '0.5', currency: 'usd' }, set(), 'exact'],
  ],
  moneyEquality: [testing.moneyEquality, () => [rounded(), rounded()]],
  applyTaxes: [
    domain.applyTaxes,
    () => [rounded(), [domain.Tax.percent('GST', Percent.of(5))], { taxIncluded: true }],
  ],
  salesTaxTotals: [
    domain.salesTaxTotals,
    () => {
      const taxes = [
        domain.Tax.percent('GST', Percent.of(5)),
        domain.Tax.percent('PST', Percent.of(10), { compound: true }),
      ];
      const lines = [rounded(), precise()].map((unitPrice) => ({ unitPrice, quantity: third(), taxes }));
      return [{ currency: EUR, lines, discounts: [rounded('1')] }];
    },
  ],
  invoiceTotals: [domain.invoiceTotals, () => [invoice()]],
  'Gross.sum': [domain.Gross.sum, () => [{ net: rounded(), tax: rounded('1') }]],
  'Gross.remainder': [
    (...values) => domain.Gross.remainder(domain.Net, ...values),
    () => [rounded(), { tax: rounded('1') }],
  ],
  'TaxDue.shareOf': [domain.TaxDue.shareOf, () => [precise(), core.Percent.of(19)]],
  'NonNegative.excess': [domain.NonNegative.excess, () => [rounded(), rounded('1')]],
  'NonNegative.sum': [domain.NonNegative.sum, () => [EUR, [rounded()]]],
  'Fee.table': [
    (...values) => domain.Fee.table(...values).in(EUR),
    () => [
      set(),
      { EUR: domain.Fee.of({ fixed: rounded() }), USD: domain.Fee.of({ percent: Percent.of(1) }) },
    ],
  ],
  formatPercent: [format.formatPercent, () => [core.Percent.of('7.5'), 'de-DE', { decimals: 2 }]],
  parsePercent: [format.parsePercent, () => ['7;5%', 'en-US', { decimalSeparator: ';' }]],
  'ConversionRate.between': [
    core.ConversionRate.between,
    () => [rounded(), GBP.exact('1/3'), { provider: 'Bank' }],
  ],
  roundTogether: [domain.roundTogether, () => [{ a: exact(), b: exact('-1') }, { mode: 'ceil' }]],
  allocateSigned: [domain.allocateSigned, () => [rounded(), [2, third().negate()]]],
  allocateTable: [
    domain.allocateTable,
    () => [[rounded('1'), rounded('2')], { a: rounded('2'), b: rounded('1') }],
  ],
  waterfall: [domain.waterfall, () => [rounded(), [rounded('5'), rounded()]]],
  annuityPayment: [
    decimal.annuityPayment,
    () => [{ principal: rounded(), rate: Percent.of(5), periods: 2, balloon: precise(), inAdvance: true }],
  ],
  presentValue: [decimal.presentValue, () => [[{ amount: rounded(), at: third() }], Percent.of(5)]],
  rateOfReturn: [
    decimal.rateOfReturn,
    () => [
      [
        { amount: rounded('-10'), at: 0 },
        { amount: rounded(), at: 1 },
      ],
      { decimals: 2, between: [Percent.of(30), Percent.of(500)] },
    ],
  ],
  nonNegative: [domain.nonNegative, () => [rounded()]],
  fromDinero: [decimal.fromDinero, () => [decimal.toDineroSnapshot(rounded()), rounded().currency]],
  toDineroSnapshot: [decimal.toDineroSnapshot, () => [precise()]],
  fromScaled: [decimal.fromScaled, () => [125, 3, rounded().currency]],
  toScaled: [decimal.toScaled, () => [precise(), 8]],
  compound: [decimal.compound, () => [rounded(), Percent.of(5), third()]],
  linearRegression: [decimal.linearRegression, () => [[1, 2, 4].map((x) => [x, Ratio.of(1, x)])]],
  toDecimal: [(money) => decimal.toDecimal(money).toFixed(), () => [precise()]],
};
