export { MoneyProperty, type MoneyPropertyOptions } from './money-property.js';
export { registerMoney } from './register-money.js';
