// Each export here has an inferred type, which the compiler must be able to name under `declaration: true`.
import { CurrencySet, defineCurrency, RoundedMoney } from 'mintmark';
import type {
  AcceptedCurrencies,
  AnyCurrency,
  AnyMoney,
  AnyRoundedMoney,
  ConversionRate,
  PreciseMoney,
  RoleSet,
} from 'mintmark';
import { currencies, EUR, RoundedEUR, type RoundedUSD } from 'mintmark/currencies';
import { balanceOf, MarketPrices, nonNegative, type Price } from 'mintmark/domain';
import { columnsFor, type SqlDialect } from 'mintmark/sql';

export const record = (money: RoundedUSD) => money.allocate({ a: 1, b: 2 });
export const tuple = (money: AnyRoundedMoney) => money.allocate([1, 2]);
export const generic = <C extends string, Key extends string>(
  money: RoundedMoney<C>,
  weights: Record<Key, number>,
) => money.allocate(weights);
export const converted = <Money extends RoundedEUR | PreciseMoney<'EUR'>>(
  rate: ConversionRate<'EUR', 'USD'>,
  money: Money,
) => rate.convert(money);
export const adopted = <C extends string, Money extends AnyMoney>(set: RoleSet<C>, money: Money) =>
  set.adopt(money);
export const matched = <Money extends AnyMoney>(money: Money) =>
  currencies.match(money, {}, (other) => other);
export const setOf = <Member extends AnyCurrency>(members: Member[]) => CurrencySet.of(members);
export const narrowed = (accepted: AcceptedCurrencies) => ('codes' in accepted ? accepted : undefined);
export const included = (money: AnyMoney) => (currencies.includes(money) ? money : undefined);
export const basis = (price: Price<'EUR'>) => price.basis;
export const stored = <Dialect extends SqlDialect>(dialect: Dialect) =>
  columnsFor(dialect).rounded(EUR).to(RoundedEUR(1));
export const storedPair = <Dialect extends SqlDialect>(dialect: Dialect) =>
  columnsFor(dialect)
    .row(EUR, { net: 'rounded' })
    .to({ net: RoundedEUR(1) });
export const funds = balanceOf(RoundedEUR(1)).deposit(nonNegative(RoundedEUR(1)));
export const prices = MarketPrices.of({ DE: RoundedEUR(1) });
export const chip = defineCurrency({ code: 'CHIP', exponent: 0, context: 'Casino' });
export const roles = CurrencySet.of([chip]).inRole('bet');
export const { precise, rounded, exact } = EUR;
export const { get, adopt, match } = roles;
export const { sum } = RoundedMoney;
export const { allocate } = RoundedEUR(1);
export const { of: pricesOf } = MarketPrices;
export const facts = { ...EUR };
