import { ConversionRate } from '../core/conversion/conversion-rate.js';
import { ExactMoney } from '../core/money/amounts/exact-money.js';
import { PreciseMoney } from '../core/money/amounts/precise-money.js';
import { RoundedMoney } from '../core/money/amounts/rounded-money.js';
import { decorateClassOf, decorateMapValues } from './wire-format.js';

/**
 * Makes `instanceToPlain` write amounts and conversion rates in their wire formats, at any depth. Without it,
 * class-transformer ignores `toJSON` and writes their internal fields. Calling it again does nothing.
 *
 * class-transformer tells classes apart by identity. If a program loads both the ESM and the CommonJS build of
 * Mintmark, call this function from each.
 *
 * @throws `INVALID_ARGUMENT` if reflect-metadata has not been imported.
 * @example
 * registerMoney();
 * instanceToPlain({ price: RoundedEUR('1.99') }); // { price: { amount: '1.99', currency: 'EUR' } }
 */
export function registerMoney(): void {
  decorateMapValues();
  for (const { prototype } of [RoundedMoney, PreciseMoney, ExactMoney, ConversionRate])
    decorateClassOf(prototype);
}
