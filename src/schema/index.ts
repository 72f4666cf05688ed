export { exactMoneySchema, preciseMoneySchema, roundedMoneySchema } from './values/money.js';
export type { AmountLimits } from './values/limits.js';
export { percentSchema, ratioSchema } from './values/numbers.js';
export { conversionRateSchema } from './values/rate.js';
export type { Schema } from './reading/schema.js';
export { moneyCodec, type MoneyCodec } from './codec/codec.js';
export type { Plain, Revived, WireFormat } from './codec/plain.js';
export { feeSchema, moneyBagSchema, roundingLedgerSchema } from './blocks/accounts.js';
export { bracketsSchema, priceSchema, roundedPriceSchema, taxSchema, vatRateSchema } from './blocks/taxes.js';
export {
  packagePriceSchema,
  periodSchema,
  quantitySchema,
  tieredPriceSchema,
  unitPriceSchema,
} from './blocks/usage.js';
