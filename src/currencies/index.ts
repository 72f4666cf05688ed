export { countriesOf, currenciesOf } from './countries.js';
export * from './generated.js';
