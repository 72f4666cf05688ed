export { exactMoneySchema, preciseMoneySchema, roundedMoneySchema } from './money.js';
export type { AmountLimits } from './limits.js';
export { percentSchema, ratioSchema } from './numbers.js';
export { conversionRateSchema } from './rate.js';
export type { Schema } from './schema.js';
export { moneyCodec, type MoneyCodec } from './codec.js';
export type { Plain, Revived, WireFormat } from './plain.js';
export { feeSchema, moneyBagSchema, roundingLedgerSchema } from './blocks/accounts.js';
export { bracketsSchema, priceSchema, roundedPriceSchema, taxSchema, vatRateSchema } from './blocks/taxes.js';
export {
  packagePriceSchema,
  periodSchema,
  quantitySchema,
  tieredPriceSchema,
  unitPriceSchema,
} from './blocks/usage.js';
