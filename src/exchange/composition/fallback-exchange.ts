import { checkExchange, type ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import { checkIterable } from '../../core/errors/arguments.js';
import { attempt } from '../../core/errors/attempt.js';
import { invalidArgument, MoneyError, type AnyMoneyError } from '../../core/errors/money-error.js';
import { throwIfAborted } from '../calls/abort.js';
import { exchangeOf, rateNotFound } from '../calls/lookup.js';

/**
 * Returns an exchange that asks each of the given exchanges in turn, until one has the rate.
 *
 * If none gives the rate and at least one was down, `getRate` rejects with `RATE_SOURCE_FAILED`, because the rate may
 * still exist. The `cause` of that error is an `AggregateError` that holds the error of every exchange.
 *
 * @throws `INVALID_ARGUMENT` unless `exchanges` is a list of one or more exchanges.
 * @example
 * const exchange = fallbackExchange([ecbExchange(), frankfurterExchange()]);
 */
export function fallbackExchange(exchanges: Iterable<ForeignExchange>): ForeignExchange {
  checkIterable(exchanges, 'exchanges');
  const inOrder = [...exchanges];
  if (inOrder.length === 0)
    throw invalidArgument(
      'number of exchanges',
      0,
      'The list of exchanges is empty. A fallback needs at least one.',
    );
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
    if (!failure) throw rateNotFound(source, target, query.on, 'None of the exchanges has it.');
    const message = `No exchange gave a ${source.code} to ${target.code} rate. ${failure.message}`;
    throw new MoneyError('RATE_SOURCE_FAILED', message, failure.details, {
      cause: new AggregateError(errors),
    });
  });
}
