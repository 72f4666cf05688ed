export { exactMoneySchema, preciseMoneySchema, roundedMoneySchema } from './money.js';
export { conversionRateSchema } from './rate.js';
export type { JsonSchema, Schema, SchemaIssue } from './schema.js';
