import { checkKeys } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { MARK } from '../../marks/mark.js';
import { fractionOf, type Percent } from '../../number/percent.js';
import { Ratio } from '../../number/ratio.js';
import { checkCurrencyOrSet, type AcceptedCurrencies } from '../checks/accepted.js';
import { checkIsMoney } from '../checks/guards.js';
import type { OneLiteral } from '../types/literals.js';
import type { AnyExactMoney, AnyMoney } from '../types/views.js';
import type { Meaning, ShareMeaning, SumMeaning } from './interfaces.js';
import { checkMeaning, sumsOf } from './sums.js';

/** The names of a list of meanings, in the same order. */
type NamesOf<Parts extends readonly Labelled[]> = { [Index in keyof Parts]: Parts[Index]['label'] };

type Labelled<Name extends string = string> = { readonly label: Name; readonly unwrap: unknown };

/**
 * Declares what some amounts are, such as premiums or net prices. Amounts with different meanings do not mix, and
 * arithmetic keeps the meaning. Two meanings with the same name are the same meaning.
 *
 * With `shareOf`, the meaning is a share of another, as a tax is of a net price. With `sumOf`, it is the total of others.
 *
 * @throws `INVALID_ARGUMENT` if the name is blank, if an option is not known or does not hold meanings, or if `sumOf`
 * lists a meaning twice.
 * @example
 * const Premium = meaning('premium');
 * const Levy = meaning('levy', { shareOf: Premium });
 * const Payable = meaning('payable', { sumOf: [Premium, Levy] });
 * const premium = Premium(RoundedEUR('100'));
 * Payable.sum({ premium, levy: Levy.shareOf(premium, Percent.of(12)).round() }); // EUR 112.00
 */
export function meaning<
  Name extends string,
  Base extends string = never,
  Parts extends readonly [Labelled, ...Labelled[]] = never,
>(
  name: OneLiteral<Name>,
  options?: { readonly shareOf?: Labelled<Base>; readonly sumOf?: Parts },
): [Parts] extends [never]
  ? [Base] extends [never]
    ? Meaning<Name>
    : ShareMeaning<Name, Base>
  : SumMeaning<Name, NamesOf<Parts>> & ([Base] extends [never] ? unknown : ShareMeaning<Name, Base>);
export function meaning(name: string, options: { shareOf?: unknown; sumOf?: unknown } = {}): unknown {
  if (typeof name !== 'string' || name.trim() === '')
    throw invalidArgument('name', name, `A meaning needs a name such as "premium", not ${show(name)}.`);
  checkKeys(options, ['shareOf', 'sumOf']);
  const { shareOf: base, sumOf: parts } = options;
  if (base !== undefined) checkMeaning(base, 'shareOf');

  // A meaning exists only for the compiler, so giving it and taking it away both return the amount itself.
  return Object.freeze(
    Object.assign((money: unknown) => sameAmount(money), {
      [MARK]: 'meaning',
      label: name,
      toString: () => name,
      unwrap: sameAmount,
      in: sameCurrencies,
      ...(base !== undefined && { shareOf }),
      ...(parts !== undefined && sumsOf(name, parts)),
    }),
  );
}

function sameAmount(money: unknown): AnyMoney {
  checkIsMoney(money);
  return money;
}

function sameCurrencies(currencies: AcceptedCurrencies): AcceptedCurrencies {
  checkCurrencyOrSet(currencies);
  return currencies;
}

function shareOf(base: unknown, share: Percent | Ratio): AnyExactMoney {
  return sameAmount(base)
    .exact()
    .multiply(share instanceof Ratio ? share : fractionOf(share));
}
