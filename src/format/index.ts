export { approximateNumber } from './write/approximate-number.js';
export {
  formatMoney,
  formatMoneyToParts,
  formatNumber,
  formatPercent,
  formatPreciseMoney,
} from './write/format.js';
export type { FormatPart } from './locale/intl.js';
export { readMoneyField, type MoneyField, type MoneyFieldReason } from './field/money-field.js';
export type {
  FormatMoneyOptions,
  FormatNumberOptions,
  ParseMoneyOptions,
  ParseNumberOptions,
  SeparatorOptions,
} from './options/options.js';
export { parseMoney, parseNumber, parsePercent, parsePreciseMoney } from './parse/parse.js';
