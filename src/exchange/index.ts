export { readEcbRates } from './ecb/read-ecb-rates.js';
export { RateTable, type RateTableOptions } from './rate-table.js';
