import { checkExchange, type ForeignExchange } from '../conversion/foreign-exchange.js';
import { checkIterable } from '../errors/arguments.js';
import { attempt } from '../errors/attempt.js';
import { invalidArgument, MoneyError, type AnyMoneyError } from '../errors/money-error.js';
import { throwIfAborted } from './abort.js';
import { exchangeOf, rateNotFound } from './lookup.js';

/**
 * Asks each exchange in turn, until one has the rate. Where none has and one was down, the error is
 * `RATE_SOURCE_FAILED`, as the rate may exist. Its `cause` is an `AggregateError` of every answer.
 */
export function fallbackExchange(exchanges: Iterable<ForeignExchange>): ForeignExchange {
  checkIterable(exchanges, 'exchanges');
  const inOrder = [...exchanges];
  if (inOrder.length === 0) throw invalidArgument('number of exchanges', 0, 'at least 1');
  inOrder.forEach(checkExchange);

  return exchangeOf(async (source, target, query) => {
    const errors: AnyMoneyError[] = [];
    for (const exchange of inOrder) {
      const answer = await attempt(() => exchange.getRate(source, target, query));
      if (answer.ok) return answer.value;
      throwIfAborted(query.signal);
      if (answer.error.code !== 'RATE_NOT_FOUND' && answer.error.code !== 'RATE_SOURCE_FAILED')
        throw answer.error;
      errors.push(answer.error);
    }

    const failure = errors.find((error) => error.code === 'RATE_SOURCE_FAILED');
    if (!failure)
      throw rateNotFound(source, target, query.on, `none of the ${errors.length} exchanges has it`);
    const message = `No exchange gave a ${source.code} to ${target.code} rate. ${failure.message}`;
    throw new MoneyError('RATE_SOURCE_FAILED', message, failure.details, {
      cause: new AggregateError(errors),
    });
  });
}
