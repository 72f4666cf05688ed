import { ConversionRate, CurrencySet, MoneyError } from 'mintmark';
import { BGN, EUR, RoundedUSD } from 'mintmark/currencies';
import { foreignExchangeContract, roundedMoneyArbitrary } from 'mintmark/testing';

export const folders = ['testing'];

/** Runs the whole contract on an exchange with this faulty `getRate`, and returns what the failed checks say. */
async function failuresOf(getRate, options = {}) {
  const checks = foreignExchangeContract(() => ({ getRate }), options);
  const outcomes = await Promise.allSettled(checks.map(({ run }) => run()));
  return outcomes.filter(({ status }) => status === 'rejected').map(({ reason }) => reason.message);
}

/** Like `failuresOf`, for the one check whose name holds these words. */
function failureOf(words, getRate, options = {}) {
  const checks = foreignExchangeContract(() => ({ getRate }), options);
  return checks
    .find(({ name }) => name.includes(words))
    .run()
    .catch(({ message }) => message);
}

const notFound = new MoneyError('RATE_NOT_FOUND', 'There is no such rate.', {});
const roughRate = async () => ConversionRate.of(EUR, BGN, '1.96');
const datedRate = async () => ConversionRate.of(EUR, BGN, '1.95583', { date: '2026-04-13' });
const throwsAtOnce = (_source, _target, { signal }) => signal.throwIfAborted();

export const actions = [
  () => roundedMoneyArbitrary(CurrencySet.of([])),
  () => roundedMoneyArbitrary(EUR, { min: 10, max: 5 }),
  () => roundedMoneyArbitrary(EUR, { min: '0.001', max: '0.009' }),
  () => roundedMoneyArbitrary(EUR, { max: RoundedUSD('100') }),

  () => foreignExchangeContract({}),
  () => foreignExchangeContract(() => ({}), { dated: 'no' }),
  () => failuresOf(roughRate, { createFailing: () => ({ getRate: roughRate }) }),
  () => failureOf('exactly', async () => 1.95583),
  () => failureOf('no date', datedRate, { dated: false }),
  () => failureOf('that it lacks', () => Promise.reject(notFound)),
  () => failureOf('that it lacks', () => Promise.reject(new TypeError('The rate is undefined.'))),
  () => failureOf('aborted', () => Promise.reject(notFound)),
  () => failureOf('aborted', throwsAtOnce),
  // The reason of the aborted signal reaches the user as the cause of the failure.
  () =>
    foreignExchangeContract(() => ({ getRate: throwsAtOnce }))
      .find(({ name }) => name.includes('aborted'))
      .run()
      .catch(({ cause }) => cause.message),
  // The contract stops at the first bad argument that is accepted, so each exchange refuses one more than the last.
  ...[1, 2, 3].map((refusals) => () => {
    let calls = 0;
    const refusal = new MoneyError('INVALID_ARGUMENT', 'The argument is not valid.', {});
    return failureOf('bad arguments', () => Promise.reject(calls++ < refusals ? refusal : notFound));
  }),
];
