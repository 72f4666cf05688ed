import * as core from 'mintmark';
import { countriesOf, EUR, GBP } from 'mintmark/currencies';
import * as decimal from 'mintmark/decimal';
import * as domain from 'mintmark/domain';
import * as format from 'mintmark/format';
import * as payments from 'mintmark/payments';
import * as testing from 'mintmark/testing';
import { exact, precise, rounded, set, third, tiers, vat } from './samples.js';

const { ExactMoney, PreciseMoney, Ratio, RoundedMoney } = core;
const { Price, TieredPrice, VatRate } = domain;

const invoice = () => ({
  currency: EUR,
  lines: [
    { unitPrice: precise('9.99'), quantity: third(), vatRate: vat(), allowances: [rounded('1')] },
    { unitPrice: precise('5'), quantity: 2, vatRate: VatRate.percent(7), charges: [rounded('1')] },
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
  'Ratio.percent': [Ratio.percent, () => [third()]],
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
  applyTaxes: [domain.applyTaxes, () => [rounded(), [domain.Tax.percent('GST', 5)], { included: true }]],
  salesTaxTotals: [
    domain.salesTaxTotals,
    () => {
      const taxes = [domain.Tax.percent('GST', 5), domain.Tax.percent('PST', 10, { compound: true })];
      const lines = [rounded(), precise()].map((unitPrice) => ({ unitPrice, quantity: third(), taxes }));
      return [{ currency: EUR, lines, discounts: [rounded('1')] }];
    },
  ],
  invoiceTotals: [domain.invoiceTotals, () => [invoice()]],
  nonNegative: [domain.nonNegative, () => [rounded()]],
  compound: [decimal.compound, () => [rounded(), Ratio.percent(5), third()]],
  linearRegression: [decimal.linearRegression, () => [[1, 2, 4].map((x) => [x, Ratio.of(1, x)])]],
  toDecimal: [(money) => decimal.toDecimal(money).toFixed(), () => [precise()]],
};
