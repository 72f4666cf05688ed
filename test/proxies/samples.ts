import { ConversionRate, CurrencySet, Percent, Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { VatRate } from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { TODAY } from '../exchange/services.js';

// Freezing cannot be undone, so every case makes its own values.
export const rounded = (amount = '19.99') => EUR.rounded(amount);
export const precise = (amount = '1.23456') => EUR.precise(amount);
export const exact = (amount = '10') => precise(amount).exact().divide(3);
export const third = () => Ratio.of(1, 3);
export const set = () => CurrencySet.of([EUR, USD]);
export const rate = () => ConversionRate.of(EUR, USD, '1.17', { date: TODAY, provider: 'ECB' });
export const vat = () => VatRate.percent(Percent.of(19), 'S');
export const tiers = () => [{ upTo: Ratio.of(10), unitPrice: precise('2') }, { unitPrice: precise('1.5') }];
export const records = () => [
  { source: 'EUR', target: 'USD', factor: '1.17', date: TODAY, provider: 'ECB' },
  { source: 'EUR', target: 'GBP', factor: '0.87', date: TODAY, provider: 'ECB' },
  { source: 'EUR', target: 'USD', factor: '1.15', date: '2026-01-02', provider: 'ECB' },
];
export const table = () => RateTable.of(records());
export const chips = () => ({ code: 'CHIP', exponent: 0 });
