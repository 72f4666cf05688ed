import { CurrencySet } from 'mintmark';
import { CAD, CHF, currencies, EUR, JPY, MMK, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import {
  formatMoney,
  formatMoneyToParts,
  formatNumber,
  formatPreciseMoney,
  parseMoney,
  parseNumber,
  parsePercent,
  readMoneyField,
} from 'mintmark/format';

export const folders = ['format'];

// These hold the symbols of currencies, some of which end in a dot.
export const filesWithoutMessages = [
  'src/format/parse/cldr-symbols.ts',
  'src/format/parse/symbol-aliases.ts',
];

const price = RoundedEUR('19.99');

export const actions = [
  () => parseMoney('MMK 100K', MMK, 'en-US'),
  () => formatMoney(PreciseEUR('19.995'), 'en-US'),
  () => formatMoney(19.99, 'en-US'),
  () => formatMoneyToParts(price.exact(), 'en-US'),
  () => formatPreciseMoney(price, 'en-US'),
  () => formatMoney(price, 'en_US'),
  () => formatMoney(price, 'en-US', { display: 'long' }),
  () => formatMoney(price, 'en-US', { trimZeros: 'yes' }),
  () => formatMoney(price, 'en-US', { currencyDisplay: 'code' }),
  () => formatMoney(price, 'en-US', { symbol: ' ' }),
  () => formatMoney(price, 'en-US', { groupSeparator: '000' }),
  () => formatMoney(price, 'en-US', { decimalSeparator: '' }),
  () => formatMoney(price, 'en-US', { decimalSeparator: ',' }),
  () => formatNumber('1/3', 'en-US'),
  () => readMoneyField(19.99, EUR, 'en-US'),
  () => parseNumber('19%', 'en-US'),
  () => parseMoney('19.99', CurrencySet.of([]), 'en-US'),
  ...[
    19.99,
    '',
    'free',
    '-5-',
    '-5 DR',
    '5 DR',
    '5 apples',
    '5x3',
    '1.234,56',
    '21€6',
    '$5',
    '1.999',
    '9'.repeat(10_001),
  ].map((text) => () => parseMoney(text, EUR, 'en-US')),
  () => parseMoney('1,234', EUR, 'auto'),
  () => parseMoney('1,23,4.5', EUR, 'auto'),
  () => parseMoney('5 mn', currencies.get('MXN'), 'en-US'),
  () => parseMoney('R.50', currencies.get('ZAR'), 'en-US'),
  () => parseMoney('$5', CurrencySet.of([USD, CAD]), 'auto'),
  () => parseMoney('5', currencies, 'en-US'),
  () => parseMoney('Fr. -.50', CHF, 'de-CH'),
  () => parseMoney('¥1,980-', JPY, 'ja-JP'),

  () => parsePercent('19‰', 'en'),

  () => formatPreciseMoney(PreciseEUR('17.30805'), 'en', { decimals: 4 }),
];
