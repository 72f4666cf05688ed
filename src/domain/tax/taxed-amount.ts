import { checkKeys } from '../../core/errors/arguments.js';
import { checkKind } from '../../core/money/checks/guards.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { checkMode, type RoundingMode } from '../../core/number/rounding.js';
import { readTaxes, shareOfGross, type Tax } from './tax.js';
import type { MeaningFrom, MeaningOnto, Meant } from '../../core/money/types/meanings.js';
import { readTaxIncluded, type TaxBasis } from './tax-included.js';
import type { WithTaxMeanings } from './tax-meanings.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';

/** A tax, and what it comes to. */
type TaxAmount<in out C extends string> = {
  readonly tax: Tax;
  readonly amount: RoundedMoney<C>;
};

/** An amount before and after its taxes. The net and the taxes add up to the gross exactly. */
export interface TaxedAmount<in out C extends string> {
  readonly net: RoundedMoney<C>;
  /** The taxes, in the order in which they were given. */
  readonly taxes: TaxAmount<C>[];
  readonly gross: RoundedMoney<C>;
}

/** The options of `applyTaxes`. */
type ApplyTaxesOptions = {
  /** Whether the amount already includes the taxes. The default is false. */
  readonly taxIncluded?: boolean | undefined;
  /** How each tax is rounded. The default is the currency's mode. */
  readonly mode?: RoundingMode | undefined;
};

/** The options of `applyTaxes`, from which a call also infers whether `taxIncluded` is true. */
type ApplyTaxesOptionsWith<Included> = InferFrom<Included, { taxIncluded?: Included }, ApplyTaxesOptions>;

/**
 * Charges several taxes on one amount, and rounds each on its own. A compound tax is charged on the net plus the
 * rounded taxes before it. With `taxIncluded`, each tax is its exact share of the gross, rounded, and the net is what
 * remains. The taxes never exceed the gross, so in a tiny amount the last of them may be cut short.
 *
 * If the amount has a meaning, it must be `Net`, or with `taxIncluded` it must be `Gross`. The result then has meanings too.
 *
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @throws `INVALID_ARGUMENT` if a tax is listed twice or is not a `Tax`, or if an option is not valid.
 * @example
 * applyTaxes(RoundedCAD('38.48'), [Tax.percent('GST', Percent.of(5)), Tax.percent('PST', Percent.of(7))]).gross; // CAD 43.09
 * @rounds
 */
export function applyTaxes<C extends string, Tag = unknown, Included extends boolean | undefined = false>(
  amount: MeaningFrom<
    Tag,
    RoundedMoney<unknown extends Tag ? C : Meant<TaxBasis<Included>, MeaningOnto<C, unknown, Tag>>>
  >,
  taxes: readonly Tax[],
  options?: ApplyTaxesOptionsWith<Included>,
): unknown extends Tag ? TaxedAmount<C> : WithTaxMeanings<TaxedAmount<MeaningOnto<C, unknown, Tag>>>;
export function applyTaxes<C extends string>(
  amount: RoundedMoney<C>,
  taxes: readonly Tax[],
  options: ApplyTaxesOptions = {},
): TaxedAmount<C> {
  checkKind(amount, 'rounded', 'Taxes can be applied only to rounded money.');
  checkKeys(options, ['taxIncluded', 'mode']);
  const included = readTaxIncluded(options);
  const { mode } = options;
  if (mode !== undefined) checkMode(mode);

  let total = amount.currency.rounded(0);
  const charged = readTaxes(taxes).map((tax, _, all) => {
    const base = tax.compound && !included ? amount.add(total) : amount;
    const exact = base.exact().multiply(included ? shareOfGross(tax, all) : tax.percentage);
    const [share, rest] = [exact.round(mode), amount.subtract(total)];
    // Several taxes that all round up could come to more than a tiny gross.
    const rounded = included && share.abs().greaterThan(rest.abs()) ? rest : share;
    total = total.add(rounded);
    return { tax, amount: rounded };
  });
  return included
    ? { net: amount.subtract(total), taxes: charged, gross: amount }
    : { net: amount, taxes: charged, gross: amount.add(total) };
}
