export { fromGoogleMoney, toGoogleMoney } from './formats/google-money.js';
export type { Processor, ProcessorOptions } from './processors/processor-digits.js';
export { fromProcessorUnits, toProcessorUnits } from './processors/processor-units.js';
export { fromProcessorAmount, toProcessorAmount } from './processors/processor-amount.js';
export { fromPayPalMoney, toPayPalMoney } from './formats/paypal-money.js';
export { fromStripePrice, toStripePrice } from './formats/stripe-price.js';
