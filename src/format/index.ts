export { approximateNumber } from './approximate-number.js';
export {
  formatMoney,
  formatMoneyToParts,
  formatNumber,
  formatPercent,
  formatPreciseMoney,
} from './format.js';
export type { FormatPart } from './intl.js';
export { readMoneyField, type MoneyField, type MoneyFieldReason } from './money-field.js';
export type {
  FormatMoneyOptions,
  FormatNumberOptions,
  ParseMoneyOptions,
  ParseNumberOptions,
  SeparatorOptions,
} from './options.js';
export { parseMoney, parseNumber, parsePercent, parsePreciseMoney } from './parse/parse.js';
