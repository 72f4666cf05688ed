export {
  fromGoogleMoney,
  toGoogleMoney,
  type GoogleMoney,
  type ReceivedGoogleMoney,
} from './google-money.js';
export type { Processor, ProcessorOptions } from './processor-digits.js';
export { fromProcessorUnits, toProcessorUnits } from './processor-units.js';
