import { showText } from '../../core/errors/show.js';
import type { CurrencyFacts } from '../../core/money/definitions/currency-facts.js';
import { configError } from './config-error.js';
import { differenceBetween, type ModulePlan } from './plan.js';

/**
 * Throws `INVALID_ARGUMENT` if two modules of one context disagree about a currency. Their amounts would have the
 * same type, so code that combines them would compile and then throw.
 */
export function checkContexts(plans: readonly ModulePlan[]): void {
  const firstDefinitions = new Map<string, { currency: CurrencyFacts; field: string }>();
  for (const [moduleIndex, { context, currencies }] of plans.entries()) {
    if (context === undefined) continue;
    for (const [index, currency] of currencies.entries()) {
      const field = `modules[${moduleIndex}].currencies[${index}]`;
      const key = JSON.stringify([context, currency.code]);
      const first = firstDefinitions.get(key) ?? { currency, field };
      firstDefinitions.set(key, first);

      const fact = differenceBetween(first.currency, currency);
      if (fact === undefined) continue;
      throw configError(
        field,
        currency.code,
        `The context ${showText(context)} defines ${currency.code} twice. Its ${fact} is ${currency[fact] ?? 'not set'} here, ` +
          `but ${first.currency[fact] ?? 'not set'} in ${first.field}. Make them agree, or give one module another context.`,
      );
    }
  }
}
