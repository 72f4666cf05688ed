import { defineCurrency } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedHUF, RoundedIDR } from 'mintmark/currencies';
import {
  fromGoogleMoney,
  fromPayPalMoney,
  fromProcessorAmount,
  fromStripePrice,
  toGoogleMoney,
  toPayPalMoney,
  toProcessorAmount,
  toProcessorUnits,
  toStripePrice,
} from 'mintmark/payments';

export const folders = ['payments'];

const pence = defineCurrency({ code: 'GBp', exponent: 0, precision: 4 });
const ether = defineCurrency({ code: 'ETH', exponent: 18, precision: 18 });
const [price, total] = [PreciseEUR('19.995'), RoundedEUR('19.99')];
const huge = RoundedEUR('1e30');

export const actions = [
  () => fromProcessorAmount({ value: 10, currency: 'EUR' }, EUR, 'mollie'),
  () => toPayPalMoney(EUR.zero, { camelCase: 'yes' }),
  () =>
    fromStripePrice(
      { unit_amount_decimal: '5', currency: 'eur', transform_quantity: { divide_by: 1000 } },
      EUR,
      'exact',
    ),
  () => toProcessorUnits(price, 'stripe'),
  () => toProcessorUnits(total, 'swish'),
  () => toProcessorUnits(total, 'stripe', { payout: 'yes' }),
  () => toProcessorUnits(total, 'stripe', { digits: -2 }),
  () => toProcessorUnits(huge, 'stripe'),
  () => toProcessorUnits(RoundedIDR('1500.50'), 'adyen'),
  () => toProcessorUnits(RoundedHUF('1500.50'), 'stripe', { payout: true }),
  () => toProcessorUnits(ether.rounded('0.5'), 'adyen'),
  () => toProcessorAmount(pence.rounded(250), 'stripe'),

  () => toStripePrice(total, { Decimal: true }),
  () => toStripePrice(total.exact().divide(3)),
  () => fromStripePrice({ unit_amount_decimal: '1999', currency: 'eur' }, EUR, 'rounded'),
  () => fromStripePrice({ unit_amount_decimal: null, currency: 'eur' }, EUR, 'exact'),

  () => toPayPalMoney(price),
  () => toPayPalMoney(huge),
  () => fromPayPalMoney({ currency_code: 'EUR', value: 19.99 }, EUR),

  () => toGoogleMoney(price),
  () => toGoogleMoney(huge),
  () => toGoogleMoney(ether.rounded('0.0000000001')),
  () => fromGoogleMoney({ currencyCode: 'EUR', units: '-1', nanos: 750000000 }, EUR),
  () => fromProcessorAmount({ amount: 1, currency: 'EUR' }, EUR, 'adyen'),
];
