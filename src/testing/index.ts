export { exactMoneyArbitrary, preciseMoneyArbitrary, roundedMoneyArbitrary } from './arbitraries.js';
export type { MoneyBounds } from './bounds.js';
export { moneyEquality } from './equality.js';
export { foreignExchangeContract, type ContractCheck, type ContractOptions } from './exchange-contract.js';

// fast-check has separate types for ES modules and CommonJS. Naming it here makes the build keep both forms of this file.
export type { Arbitrary } from 'fast-check';
