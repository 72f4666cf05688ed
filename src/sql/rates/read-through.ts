import type { ConversionRate } from '../../core/conversion/conversion-rate.js';
import { dayNumber } from '../../core/conversion/day.js';
import { attempt } from '../../core/errors/attempt.js';
import { dayOf, type Legs } from './answers.js';
import type { StoredPair } from './stored-pair.js';

type Rate = ConversionRate<string, string>;

/** One look-up of a pair through the store. */
export interface LookUp {
  readonly pair: StoredPair;
  /** Asks the source for the pair's rate on a day, or for its newest rate. */
  readonly ask: (on: string | undefined) => Promise<Rate>;
  readonly today: string;
  readonly maxLagDays: number;
}

/** Returns the rate for a day, or the newest rate. */
export function lookUpRate(lookUp: LookUp, on: string | undefined): Promise<Rate> {
  return on !== undefined && on < lookUp.today ? pastRate(lookUp, on) : currentRate(lookUp, on);
}

/**
 * Returns the rate for a day that is over. The first answer that any instance gives is stored and used from then on.
 */
async function pastRate(lookUp: LookUp, day: string): Promise<Rate> {
  const { pair, today, maxLagDays } = lookUp;
  const given = await pair.answer(day);
  if (given.length > 0) return pair.rateOf(given);

  // An older stored rate proves nothing, because the day's own may have been published since.
  const saved = await pair.findSaved(day);
  if (dayOf(saved) === day) return pair.rateOf(await pair.offer(day, saved));

  const { rate, stored } = await askSource(lookUp, day);
  // A source that ignores the day has not answered the question, so its rate must not be kept for that day.
  if (rate?.date !== undefined && rate.date > day) return rate;

  const found = !rate || isAsNew(stored, rate) ? stored : [rate.toJSON()];
  const ownDay = dayOf(found) ?? day;
  // A Sunday gets the same rate as the Friday that it is from, unless Friday was asked too early and fell back itself.
  const ofOwnDay = await pair.offer(ownDay, found);
  const legs = ownDay === day || dayOf(ofOwnDay) === ownDay ? ofOwnDay : found;
  const mayStillBePublished = dayNumber(today) - dayNumber(day) <= maxLagDays;
  return pair.rateOf(ownDay === day || mayStillBePublished ? legs : await pair.offer(day, legs));
}

/**
 * Returns the rate for today or a later day, or the newest rate. Such a rate can still change at the source, so it is
 * never stored as that day's rate.
 */
async function currentRate(lookUp: LookUp, on: string | undefined): Promise<Rate> {
  const { pair, today } = lookUp;
  const saved = on === undefined ? [] : await pair.findSaved(on);
  if (saved.length > 0 && dayOf(saved) === on) return pair.rateOf(saved);

  const { rate, stored } = await askSource(lookUp, on);
  if (!rate) return pair.rateOf(stored);
  const { date } = rate;
  if (date === undefined) return rate;
  if (date >= today || (dayOf(stored) ?? '') > date)
    return isAsNew(stored, rate) ? pair.rateOf(stored) : rate;

  // This may be yesterday's last intraday rate, so the day's record comes from asking for that very day.
  const settled = await attempt(() => pastRate(lookUp, date));
  return settled.ok && settled.value.date === date ? settled.value : rate;
}

/**
 * Returns the source's rate, and what the store holds by then. Where the source has no rate, any stored records may stand
 * in for it. An outage still throws.
 */
async function askSource(
  { pair, ask }: LookUp,
  on: string | undefined,
): Promise<{ rate?: Rate; stored: Legs }> {
  const answer = await attempt(() => ask(on));
  if (answer.ok) {
    const rate = answer.value;
    const age = on === undefined ? 0 : dayNumber(on) - dayNumber(rate.date ?? on);
    return { rate, stored: await pair.findSaved(on, age) };
  }
  const stored = answer.error.code === 'RATE_NOT_FOUND' ? await pair.find(on) : [];
  if (stored.length > 0) return { stored };
  throw answer.error;
}

function isAsNew(legs: Legs, { date }: Rate): boolean {
  return date !== undefined && (dayOf(legs) ?? '') >= date;
}
