import { checkExchange, type ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import type { RateRecord } from '../../core/conversion/rate-record.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import {
  COMMON_RULES,
  contractRates,
  DATED_RULES,
  DERIVED_RULES,
  OUTAGE_RULES,
  UNDATED_RULES,
  type Rules,
} from './exchange-rules.js';

/** One test of the contract. Pass both fields to your test framework's `it` or `test`. */
type ContractCheck = {
  /** A description of the behaviour that is checked. */
  readonly name: string;
  /** Makes a new exchange and checks it. It rejects with an error that says what is wrong. */
  readonly run: () => Promise<void>;
};

/** Options that describe the exchange under test. */
type ContractOptions = {
  /** Whether its rates belong to days. The default is `true`. */
  readonly dated?: boolean | undefined;
  /** Whether it works out inverse and cross rates. The default is `true`. */
  readonly derivesRates?: boolean | undefined;
  /** Makes the exchange with a source that is down. If it is given, the report of an outage is checked too. */
  readonly createFailing?: (() => ForeignExchange | PromiseLike<ForeignExchange>) | undefined;
};

type CreateExchange = (rates: RateRecord[]) => ForeignExchange | PromiseLike<ForeignExchange>;

/**
 * Returns the tests that every `ForeignExchange` must pass, for any test framework. Each test calls `create` for a new
 * exchange, which must know the rates that it is given and no others.
 *
 * @throws `INVALID_ARGUMENT` if `create` is not a function, or if an option is not known or of the wrong type.
 * @example
 * const checks = foreignExchangeContract((rates) => new TreasuryExchange(rates));
 * for (const { name, run } of checks) it(name, run);
 */
export function foreignExchangeContract(
  create: CreateExchange,
  options: ContractOptions = {},
): ContractCheck[] {
  checkKeys(options, ['dated', 'derivesRates', 'createFailing']);
  const { dated = true, derivesRates = true, createFailing } = options;
  for (const [name, value] of Object.entries({ dated, derivesRates }))
    if (typeof value !== 'boolean') {
      const message = `The option "${name}" must be true or false, not ${show(value)}.`;
      throw invalidArgument(name, value, message);
    }

  const rules = {
    ...COMMON_RULES,
    ...(derivesRates && DERIVED_RULES),
    ...(dated ? DATED_RULES : UNDATED_RULES),
  };
  return [
    ...checksOf(rules, create, 'create'),
    ...(createFailing === undefined ? [] : checksOf(OUTAGE_RULES, createFailing, 'createFailing')),
  ];
}

function checksOf(rules: Rules, create: CreateExchange, argument: string): ContractCheck[] {
  if (typeof create !== 'function') {
    const message = `The value of "${argument}" must be a function that makes an exchange, not ${show(create)}.`;
    throw invalidArgument(argument, create, message);
  }
  return Object.entries(rules).map(([name, rule]) => ({
    name,
    async run() {
      const exchange = await create(contractRates());
      checkExchange(exchange);
      await rule(exchange);
    },
  }));
}
