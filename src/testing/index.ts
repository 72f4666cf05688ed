export {
  exactMoneyArbitrary,
  preciseMoneyArbitrary,
  roundedMoneyArbitrary,
} from './arbitraries/arbitraries.js';
export type { MoneyBounds } from './arbitraries/bounds.js';
export { moneyEquality } from './equality.js';
export { foreignExchangeContract } from './contract/exchange-contract.js';
