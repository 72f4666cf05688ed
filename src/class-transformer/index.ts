export { MoneyProperty } from './money-property.js';
export { registerMoney } from './register-money.js';
