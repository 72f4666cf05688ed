import { BHD, CLP, currencies, EUR, HUF, ISK, JPY, KWD, USD } from 'mintmark/currencies';
import {
  fromGoogleMoney,
  fromPayPalMoney,
  fromProcessorAmount,
  fromStripePrice,
  toGoogleMoney,
  toPayPalMoney,
  toProcessorAmount,
} from 'mintmark/payments';
import { expect, it } from 'vitest';

const code = (name) => expect.objectContaining({ code: name });

it.each([
  ['stripe-v2', ISK.rounded(5), { value: 500, currency: 'isk' }],
  ['square', USD.rounded('4'), { amount: 400n, currency: 'USD' }],
  ['square', JPY.rounded(2n ** 60n), { amount: 2n ** 60n, currency: 'JPY' }],
  ['mollie', EUR.rounded('10'), { value: '10.00', currency: 'EUR' }],
  ['mollie', HUF.rounded('10.5'), { value: '10.50', currency: 'HUF' }],
  ['mollie', ISK.rounded('10'), { value: '10', currency: 'ISK' }],
  ['razorpay', KWD.rounded('99.99'), { amount: 99_990, currency: 'KWD' }],
  ['razorpay', JPY.rounded(295), { amount: 295, currency: 'JPY' }],
  ['checkout', BHD.rounded(100), { amount: 100_000, currency: 'BHD' }],
  ['checkout', CLP.rounded(100), { amount: 10_000, currency: 'CLP' }],
  ['checkout', ISK.rounded(100), { amount: 100, currency: 'ISK' }],
  ['checkout', USD.rounded('9999999.99'), { amount: 999_999_999, currency: 'USD' }],
])('writes and reads for %s the amount %s', (processor, money, sent) => {
  expect(toProcessorAmount(money, processor)).toEqual(sent);
  expect(fromProcessorAmount(sent, currencies, processor)).toEqual(money);
});

it.each([
  ['razorpay', KWD.rounded('99.991'), 'INEXACT'],
  ['checkout', BHD.rounded('1.001'), 'INEXACT'],
  ['checkout', USD.rounded('10000000'), 'LIMIT_EXCEEDED'],
])('refuses for %s the amount %s', (processor, money, error) => {
  expect(() => toProcessorAmount(money, processor)).toThrow(code(error));
});

it('spells the key of the currency either way for Google and PayPal', () => {
  const money = EUR.rounded('1.75');
  const [google, payPal] = [
    toGoogleMoney(money, { keepCase: true }),
    toPayPalMoney(money, { camelCase: true }),
  ];
  expect(google).toEqual({ currency_code: 'EUR', units: '1', nanos: 750_000_000 });
  expect(payPal).toEqual({ currencyCode: 'EUR', value: '1.75' });
  expect([fromGoogleMoney(google, currencies), fromPayPalMoney(payPal, currencies)]).toEqual([money, money]);
  expect([money].map(toGoogleMoney)).toEqual([toGoogleMoney(money)]);
  expect([money].map(toPayPalMoney)).toEqual([toPayPalMoney(money)]);
});

it("refuses Stripe's price of a package, and reads a tier in the currency that it is given", () => {
  const price = (divide_by) => ({
    unit_amount_decimal: '500',
    currency: 'eur',
    transform_quantity: { divide_by, round: 'up' },
  });
  expect(() => fromStripePrice(price(1000), EUR, 'exact')).toThrow('a package of 1000 items');
  expect(fromStripePrice(price(1), EUR, 'exact')).toEqual(EUR.exact(5));
  const tier = { unit_amount_decimal: '500', up_to: null };
  expect(fromStripePrice(tier, JPY, 'exact')).toEqual(JPY.exact(500));
  expect(() => fromStripePrice(tier, currencies, 'exact')).toThrow(code('UNKNOWN_CURRENCY'));
});
