export { fromGoogleMoney, toGoogleMoney } from './google-money.js';
export type { Processor, ProcessorOptions } from './processor-digits.js';
export { fromProcessorUnits, toProcessorUnits } from './processor-units.js';
export { fromProcessorAmount, toProcessorAmount } from './processor-amount.js';
export { fromPayPalMoney, toPayPalMoney } from './paypal-money.js';
export { fromStripePrice, toStripePrice } from './stripe-price.js';
