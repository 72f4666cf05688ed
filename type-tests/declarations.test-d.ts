// Each export here has an inferred type, which the compiler must be able to name under `declaration: true`.
import { CurrencySet, defineCurrency, Percent, RoundedMoney } from 'mintmark';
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
import * as decimal from 'mintmark/decimal';
import * as domain from 'mintmark/domain';
import { balanceOf, MarketPrices, nonNegative, type Price } from 'mintmark/domain';
import * as exchange from 'mintmark/exchange';
import * as format from 'mintmark/format';
import * as payments from 'mintmark/payments';
import * as schema from 'mintmark/schema';
import { foreignExchangeContract } from 'mintmark/testing';
import { columnsFor, sqlRateStore, type SqlDialect } from 'mintmark/sql';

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

// The parts of results, whose types are not exported.
const invoice = domain.invoiceTotals({ currency: EUR, lines: [] });
const sale = domain.salesTaxTotals({ currency: EUR, lines: [] });
export const parts = { ...invoice, sale: { ...sale }, taxes: sale.lines.map(({ taxes }) => taxes) };
export const shares = invoice.allowances.flatMap((each) => each.shares);
export const feeSchema = schema.feeSchema(EUR);
export const priceSchema = schema.priceSchema(domain.Net.in(EUR));
export const standard = { ...schema.bracketsSchema(EUR)['~standard'] };
export const written = [feeSchema.parse({}).toJSON(), priceSchema.parse({}).toJSON()] as const;
export const plain = schema.moneyCodec(currencies).toPlain({ total: invoice.due });
export const sent = {
  google: payments.toGoogleMoney(invoice.due),
  payPal: payments.toPayPalMoney(invoice.due),
  stripe: payments.toStripePrice(invoice.due),
  square: payments.toProcessorAmount(invoice.due, 'square'),
  dinero: decimal.toDineroSnapshot(invoice.due),
};

// Wrappers, which spell out the options of the function that they wrap.
declare function logged<Given extends unknown[], Result>(
  action: (...given: Given) => Result,
): (...given: Given) => Result;
export const wrapped = {
  annuityPayment: logged(decimal.annuityPayment),
  cachedExchange: logged(exchange.cachedExchange),
  contract: logged(foreignExchangeContract),
  fixed: logged(decimal.FixedDecimal.of),
  formatNumber: logged(format.formatNumber),
  frankfurter: logged(exchange.frankfurterExchange),
  linearRegression: logged(decimal.linearRegression),
  parsePercent: logged(format.parsePercent),
  store: logged(sqlRateStore),
  tax: logged(domain.Tax.percent),
};

// Methods that steer inference.
export const { in: lateFee } = roles.amounts({ CHIP: 1 });
export const { on: taxOn } = domain.Brackets.of<'EUR'>([{ rate: Percent.of(10) }]);
export const { convert } = domain.UnitPrice.of(RoundedEUR(1), 'kWh');
export const { unwrap, sum: sumOf, remainder } = domain.Gross;
