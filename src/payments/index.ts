export {
  fromGoogleMoney,
  toGoogleMoney,
  type GoogleMoney,
  type ReceivedGoogleMoney,
} from './google-money.js';
export type { Processor, ProcessorOptions } from './processor-digits.js';
export { fromProcessorUnits, toProcessorUnits } from './processor-units.js';
export { fromProcessorAmount, toProcessorAmount, type ProcessorAmount } from './processor-amount.js';
export { fromPayPalMoney, toPayPalMoney, type PayPalMoney } from './paypal-money.js';
export {
  fromStripePrice,
  toStripePrice,
  type ReceivedStripePrice,
  type StripePrice,
  type StripePriceOptions,
} from './stripe-price.js';
