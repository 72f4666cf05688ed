import { checkOptions } from './arguments.js';
import { MoneyError } from './money-error.js';
import { show } from './show.js';
import { editDistance } from './spelling.js';

/** Every key of an options object or a record, each with the other names that people give it, separated by spaces. */
export type KnownKeys<Shape = Record<string, unknown>> = Readonly<Record<keyof Shape, string>>;

/** A key that was given, and the known key that it was probably meant to be. */
export interface NearMiss {
  readonly given: string;
  readonly meant: string;
}

/** Whether a value that was given under another name could be meant for this known key. */
type ValueTest = (key: string, value: unknown) => boolean;

/** These column names are one slip away from a known key, but they are words of their own. */
const UNRELATED_WORDS = /^(?:changes?|content|model|provided)$/;

/** Rows of one table all have the same extra keys, so each key is compared with the known ones only once. */
const meaningsByShape = /* @__PURE__ */ new WeakMap<KnownKeys, Map<string, string[]>>();
const MAX_REMEMBERED_KEYS = 1000;
const MAX_REMEMBERED_LENGTH = 64;

/**
 * Refuses what is not a plain object, and an object with a misspelled key, which would otherwise be ignored.
 * Unrelated keys are allowed, because programs pass database rows. `argument` names the object in the message.
 */
export function checkKeys(
  value: object,
  keys: KnownKeys,
  argument: string = 'options',
  fits?: ValueTest,
): void {
  checkOptions(value, argument);
  const miss = findNearMiss(value, keys, fits);
  if (!miss) return;
  throw new MoneyError('INVALID_ARGUMENT', describeNearMiss(miss, `the ${argument}`), {
    argument: miss.meant,
    value: miss.given,
  });
}

/** The first unknown key that has a value, and that resembles a known key which has none. */
export function findNearMiss(value: object, keys: KnownKeys, fits?: ValueTest): NearMiss | undefined {
  const fields = value as Readonly<Record<string, unknown>>;
  for (const given of Object.keys(fields)) {
    if (Object.hasOwn(keys, given)) continue;
    const meant = meaningsOf(given, keys).find(
      (key) => fields[key] == null && fits?.(key, fields[given]) !== false,
    );
    if (meant !== undefined && fields[given] != null) return { given, meant };
  }
  return undefined;
}

/** The message for a near miss. `place` completes "The key "day" in …". */
export function describeNearMiss({ given, meant }: NearMiss, place: string): string {
  return `The key ${show(given)} in ${place} is not known. Did you mean "${meant}"?`;
}

/** The known keys that an unknown one could stand for. */
export function meaningsOf(given: string, keys: KnownKeys): readonly string[] {
  const remembered = meaningsByShape.get(keys) ?? new Map<string, string[]>();
  let meanings = remembered.get(given);
  if (meanings) return meanings;

  const word = simplify(given);
  meanings = Object.keys(keys).filter(
    (key) =>
      isTypo(word, simplify(key)) || keys[key]?.split(' ').some((name) => name && simplify(name) === word),
  );
  if (remembered.size < MAX_REMEMBERED_KEYS && given.length <= MAX_REMEMBERED_LENGTH)
    meaningsByShape.set(keys, remembered.set(given, meanings));
  return meanings;
}

/** A key without its letter case and its separators, so that `base_url` and `baseURL` are both `baseurl`. */
function simplify(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, '');
}

/** The shorter a key is, the more likely it is that a similar word is another word, as with `date` and `rate`. */
function isTypo(word: string, key: string): boolean {
  if (word === key) return true;
  if (key.length < 4 || Math.abs(word.length - key.length) > 2 || UNRELATED_WORDS.test(word)) return false;
  const slips = editDistance(word, key);
  if (key.length >= 9) return slips <= (key.length >= 12 ? 2 : 1);
  const isSwap = slips < 1;
  return isSwap || (slips === 1 && word[0] === key[0] && (key.length > 4 || word.length !== key.length));
}
