import type { TSESTree } from '@typescript-eslint/utils';
import type { RuleFeatures } from '../rules/define-rule.js';
import {
  COUNTING,
  DESCRIPTION,
  MONEY_NOUNS,
  NOT_OF_MONEY,
  OTHER_MEASURES,
  wordsIn,
  wordsOf,
} from './words.js';

/** The options of a rule that finds money by its name. */
export interface NameOptions {
  readonly names: readonly string[];
  readonly ignore: readonly string[];
}

const NAME_LIST = { type: 'array', items: { type: 'string', minLength: 1 } } as const;

/** The schema and the defaults of those options. */
export const NAME_OPTIONS: RuleFeatures<NameOptions> = {
  options: { schema: { names: NAME_LIST, ignore: NAME_LIST }, defaults: { names: MONEY_NOUNS, ignore: [] } },
};

/** Returns a test of whether the main noun of a name means money. */
export function moneyNames(options: NameOptions): (name: string) => boolean {
  const [names, ignored] = [options.names.map(wordsIn), options.ignore.map(wordsIn)];
  return (name) => {
    const words = wordsIn(name);
    const noun = words.replace(DESCRIPTION, '');
    if (endsWithAny(words, ignored) || endsWithAny(noun, ignored)) return false;
    if (names.includes(words)) return true;
    // In `valueInCents` it is the unit that shows money.
    const readings = [noun, ...words.split(' in ').slice(1)];
    return (
      !OTHER_MEASURES.test(words) &&
      !NOT_OF_MONEY.test(noun) &&
      readings.some((each) => endsWithAny(each, names))
    );
  };
}

/** Whether a name is a bare `total`, and the names beside it show that it counts something. */
export function isCount(name: string, neighbours: readonly TSESTree.Node[]): boolean {
  return wordsIn(name) === 'total' && neighbours.some((each) => COUNTING.test(wordsOf(each)));
}

function endsWithAny(words: string, endings: readonly string[]): boolean {
  return endings.some((ending) => ` ${words}`.endsWith(` ${ending}`) || ` ${words}`.endsWith(` ${ending}s`));
}
