import type { ConversionRate } from '../../conversion/conversion-rate.js';
import { attempt } from '../../errors/attempt.js';
import { dayOf, type Legs } from './answers.js';
import type { StoredPair } from './stored-pair.js';

type Rate = ConversionRate<string, string>;

/** Asks the source for the pair's rate on a day, or for its newest rate. */
export type AskSource = (on: string | undefined) => Promise<Rate>;

/**
 * Returns the rate for a day that is over. The first answer that any instance gives is stored and used from then on.
 */
export async function pastRate(pair: StoredPair, ask: AskSource, day: string): Promise<Rate> {
  const given = await pair.answer(day);
  if (given.length > 0) return pair.rateOf(given);

  // An older stored rate proves nothing, because the day's own may have been published since.
  const stored = await pair.find(day);
  if (dayOf(stored) === day) return pair.rateOf(await pair.offer(day, stored));

  const rate = await askUnlessStored(ask, day, stored);
  // A source that ignores the day has not answered the question, so its rate must not be kept for that day.
  if (rate?.date !== undefined && rate.date > day) return rate;

  const latest = await pair.find(day);
  const legs = !rate || isAsNew(latest, rate) ? latest : [rate.toJSON()];
  // A Sunday must get the same rate as the Friday that it is from.
  const ownDay = dayOf(legs) ?? day;
  return pair.rateOf(await pair.offer(day, ownDay === day ? legs : await pair.offer(ownDay, legs)));
}

/**
 * Returns the rate for today or a later day, or the newest rate. Such a rate can still change at the source, so it is
 * never stored as that day's rate.
 */
export async function currentRate(
  pair: StoredPair,
  ask: AskSource,
  on: string | undefined,
  today: string,
): Promise<Rate> {
  const stored = await pair.find(on);
  if (on !== undefined && dayOf(stored) === on) return pair.rateOf(stored);

  const rate = await askUnlessStored(ask, on, stored);
  if (!rate) return pair.rateOf(stored);
  const { date } = rate;
  if (date === undefined) return rate;
  if (date >= today || (dayOf(stored) ?? '') > date)
    return isAsNew(stored, rate) ? pair.rateOf(stored) : rate;

  // This may be yesterday's last intraday rate, so the day's record comes from asking for that very day.
  const settled = await attempt(() => pastRate(pair, ask, date));
  return settled.ok && settled.value.date === date ? settled.value : rate;
}

/** Returns the source's rate, or `undefined` if the source has none but the store has one. An outage still throws. */
async function askUnlessStored(
  ask: AskSource,
  on: string | undefined,
  stored: Legs,
): Promise<Rate | undefined> {
  const answer = await attempt(() => ask(on));
  if (answer.ok) return answer.value;
  if (stored.length > 0 && answer.error.code === 'RATE_NOT_FOUND') return undefined;
  throw answer.error;
}

function isAsNew(legs: Legs, { date }: Rate): boolean {
  return date !== undefined && (dayOf(legs) ?? '') >= date;
}
