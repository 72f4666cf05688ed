export { exactMoneyArbitrary, preciseMoneyArbitrary, roundedMoneyArbitrary } from './arbitraries.js';
export type { MoneyBounds } from './bounds.js';
export { moneyEquality } from './equality.js';
export { foreignExchangeContract } from './exchange-contract.js';
