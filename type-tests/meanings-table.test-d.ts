// What every public function and method does with a meaning. Each table must have a row for every export or member, so
// a new one does not compile until it has been decided here.
import { Percent } from 'mintmark';
import * as core from 'mintmark';
import * as decimal from 'mintmark/decimal';
import * as domain from 'mintmark/domain';
import * as exchange from 'mintmark/exchange';
import * as format from 'mintmark/format';
import * as payments from 'mintmark/payments';
import * as schema from 'mintmark/schema';
import * as sql from 'mintmark/sql';
import * as testing from 'mintmark/testing';
import * as zod from 'mintmark/zod';
import { countriesOf, EUR, USD } from 'mintmark/currencies';
import type { Arbitrary } from 'fast-check';

type Verdict = 'keeps' | 'maps' | 'ignores' | 'refuses' | 'takes no money' | 'has its own table';
type Table<Owner> = Record<
  Exclude<keyof Owner, symbol | `__${string}` | 'prototype' | 'toLocaleString'>,
  Verdict
>;
type Means<Name extends string> = {
  readonly __currency__: (parameter: never) => { readonly __meaning__: [Name, string] };
};

/** Its result has the meaning that it was given. */
declare function keeps(
  ...results: (Means<'net'> | { readonly currency: Means<'net'> } | undefined)[]
): 'keeps';
/** It was given net amounts, and this result is gross. */
declare function maps(result: { readonly currency: Means<'gross'> }): 'maps';
/** It takes any meaning, and returns nothing that could be added to an amount. */
declare function ignores<Result>(
  result: Result & ([Extract<Result, core.AnyMoney>] extends [never] ? unknown : never),
): 'ignores';
/** The call does not compile. */
declare function refuses(call: unknown): 'refuses';
declare function rows<Name extends string>(verdict: Verdict, ...names: Name[]): Record<Name, Verdict>;
declare function sample<Value>(arbitrary: Arbitrary<Value>): Value;
const NO_MONEY = 'takes no money';
const OWN_TABLE = 'has its own table';

const { Net, Gross } = domain;
const euro = Net.in(EUR);
const set = core.CurrencySet.of([EUR, USD]);
const orders = Net.in(set.inRole('order'));
const [rounded, precise, exact] = [euro.rounded(1), euro.precise(1), euro.exact(1)];
const rate = core.ConversionRate.of(EUR, USD, 1);
const vatRate = domain.VatRate.percent(Percent.of(19));
const line = { unitPrice: rounded, quantity: 1 };
declare const json: unknown;
declare const rates: core.ForeignExchange;

// The three kinds of money.
function rowsOfAnyKind(money: typeof rounded, other: typeof precise, third: typeof exact) {
  return {
    currency: keeps(money.currency, other.currency, third.currency),
    kind: ignores(money.kind),
    amount: ignores(money.amount),
    add: keeps(money.add(money), other.add(other), third.add(third)),
    subtract: keeps(money.subtract(money), other.subtract(other), third.subtract(third)),
    multiply: keeps(money.multiply(2), other.multiply(2), third.multiply(2)),
    divide: keeps(money.divide(2), other.divide(2), third.divide(2)),
    negate: keeps(money.negate()),
    abs: keeps(money.abs()),
    min: keeps(money.min(money)),
    max: keeps(money.max(money)),
    clamp: keeps(money.clamp(money, money)),
    exact: keeps(money.exact(), other.exact(), third.exact()),
    roundTo: keeps(money.roundTo(1)),
    roundToCash: keeps(money.roundToCash()),
    as: keeps(money.as(EUR), other.as(Gross.in(EUR))),
    is: keeps(money.is(Gross.in(EUR)) ? money : undefined),
    // @ts-expect-error another meaning
    compare: refuses(money.compare(Gross(EUR.zero))),
    // @ts-expect-error another meaning
    lessThan: refuses(money.lessThan(Gross(EUR.zero))),
    // @ts-expect-error another meaning
    lessThanOrEqual: refuses(money.lessThanOrEqual(Gross(EUR.zero))),
    // @ts-expect-error another meaning
    greaterThan: refuses(money.greaterThan(Gross(EUR.zero))),
    // @ts-expect-error another meaning
    greaterThanOrEqual: refuses(money.greaterThanOrEqual(Gross(EUR.zero))),
    // @ts-expect-error another meaning
    ratioTo: refuses(money.ratioTo(Gross(EUR.zero))),
    // @ts-expect-error another meaning
    equals: refuses(money.equals(Gross(EUR.zero))),
    isZero: ignores(money.isZero()),
    isPositive: ignores(money.isPositive()),
    isNegative: ignores(money.isNegative()),
    toString: ignores(money.toString()),
    toJSON: ignores(money.toJSON()),
  };
}
const anyKind = rowsOfAnyKind(rounded, precise, exact);
const divisible = {
  split: keeps(...rounded.split(2), ...precise.split(2)),
  allocate: keeps(...rounded.allocate([Gross(EUR.zero)]), ...precise.allocate([1])),
};
const unrounded = {
  round: keeps(precise.round(), exact.round()),
  roundWithRemainder: keeps(
    ...Object.values(precise.roundWithRemainder()),
    ...Object.values(exact.roundWithRemainder()),
  ),
};
void ({
  ...anyKind,
  ...divisible,
  sum: keeps(core.RoundedMoney.sum(euro, [rounded])),
  times: keeps(rounded.times(2)),
  minorUnits: ignores(rounded.minorUnits),
} satisfies Table<typeof core.RoundedMoney & typeof rounded>);
void ({
  ...anyKind,
  ...divisible,
  ...unrounded,
  limitDecimals: keeps(precise.limitDecimals(4)),
  sum: keeps(core.PreciseMoney.sum(euro, [precise])),
} satisfies Table<typeof core.PreciseMoney & typeof precise>);
void ({
  ...anyKind,
  ...unrounded,
  limitDecimals: keeps(exact.limitDecimals(4)),
  sum: keeps(core.ExactMoney.sum(euro, [exact])),
} satisfies Table<typeof core.ExactMoney & typeof exact>);

// Currencies, sets and rates.
void ({
  precise: keeps(euro.precise(1)),
  rounded: keeps(euro.rounded(1)),
  exact: keeps(euro.exact(1)),
  fromMajorUnits: keeps(euro.fromMajorUnits(1)),
  fromMinorUnits: keeps(euro.fromMinorUnits(1)),
  zero: keeps(euro.zero),
  equals: ignores(euro.equals(EUR)),
  toString: NO_MONEY,
} satisfies Table<Omit<typeof euro, keyof core.CurrencyDefinition>>);
void ({
  // @ts-expect-error the set would hand the meaning to any amount
  of: refuses(core.CurrencySet.of([euro])),
  includes: keeps(set.includes(rounded) ? rounded : undefined),
  match: keeps(set.match(rounded, { EUR: (money) => money, USD: (money) => money })),
  ...rows(NO_MONEY, 'codes', 'has', 'find', 'get', 'getByNumeric', 'inRole', 'toString'),
} satisfies Table<typeof core.CurrencySet & typeof set>);
void ({
  find: keeps(orders.find('EUR')),
  get: keeps(orders.get('EUR')),
  getByNumeric: keeps(orders.getByNumeric(978)),
  adopt: keeps(set.inRole('payout').adopt(rounded)),
  amounts: keeps(orders.amounts({ EUR: 1, USD: 1 }).in(set.inRole('order').get('EUR'))),
  match: keeps(orders.match(rounded, { EUR: (money) => money, USD: (money) => money })),
  codes: NO_MONEY,
  has: NO_MONEY,
  toString: NO_MONEY,
} satisfies Table<typeof orders>);
void ({
  convert: keeps(rate.convert(rounded), rate.convert(exact)),
  convertAndRound: keeps(rate.convertAndRound(precise)),
  sourceFor: keeps(rate.invert().sourceFor(rounded)),
  of: keeps(core.ConversionRate.of(euro, Gross.in(USD), 1).convert(rounded)),
  between: keeps(core.ConversionRate.between(Gross(EUR.zero), Gross(USD.zero)).convert(rounded)),
  as: keeps(rate.as(EUR, Gross.in(USD)).convert(rounded)),
  chain: keeps(rate.chain(core.ConversionRate.of(USD, Gross.in(EUR), 1)).convert(rounded)),
  ...rows(
    NO_MONEY,
    'source',
    'target',
    'factor',
    'date',
    'provider',
    'multiply',
    'invert',
    'equals',
    'toString',
    'toJSON',
  ),
} satisfies Table<typeof core.ConversionRate & typeof rate>);

void ({
  attempt: keeps(((result) => (result.ok ? result.value : undefined))(core.attempt(() => rounded))),
  isRoundedMoney: keeps(core.isRoundedMoney(rounded) ? rounded : undefined),
  isPreciseMoney: keeps(core.isPreciseMoney(precise) ? precise : undefined),
  isExactMoney: keeps(core.isExactMoney(exact) ? exact : undefined),
  meaning: maps(Gross.sum({ net: rounded, tax: domain.TaxDue.shareOf(rounded, Percent.of(100)).round() })),
  RoundedMoney: OWN_TABLE,
  PreciseMoney: OWN_TABLE,
  ExactMoney: OWN_TABLE,
  CurrencySet: OWN_TABLE,
  ConversionRate: OWN_TABLE,
  defineCurrency: NO_MONEY,
  isMoneyError: NO_MONEY,
  MoneyError: NO_MONEY,
  Percent: NO_MONEY,
  Ratio: NO_MONEY,
} satisfies Table<typeof core>);
ignores(countriesOf(euro));

// The building blocks.
const fee = domain.Fee.of({ percent: Percent.of(1), fixed: rounded });
void ({
  of: keeps(fee.on(rounded), domain.Fee.of({ percent: Percent.of(1) }).on(rounded)),
  table: keeps(
    domain.Fee.table(orders, {
      EUR: domain.Fee.of({ fixed: EUR.zero }),
      USD: domain.Fee.of({ percent: Percent.of(1) }),
    }).in(orders.get('EUR')).fixed,
  ),
  // @ts-expect-error the fixed amount has no meaning
  on: refuses(domain.Fee.of({ fixed: EUR.zero }).on(rounded)),
  grossUp: keeps(fee.grossUp(rounded)),
  fixed: keeps(fee.fixed),
  min: keeps(fee.min),
  max: keeps(fee.max),
  ...rows(NO_MONEY, 'percentage', 'mode', 'equals', 'toString', 'toJSON'),
} satisfies Table<typeof domain.Fee & typeof fee>);

const bag = domain.MoneyBag.limitedTo(orders);
void ({
  // @ts-expect-error a bag of views would add up any meanings
  of: refuses(domain.MoneyBag.of([rounded])),
  limitedTo: keeps(...bag),
  add: keeps(...bag.add(bag)),
  subtract: keeps(...bag.subtract(bag)),
  negate: keeps(...bag.negate()),
  get: keeps(bag.get(EUR)),
  totalIn: keeps(await bag.totalIn(Gross.in(USD), rates)),
  equals: ignores(bag.equals(bag)),
  isEmpty: NO_MONEY,
  toString: NO_MONEY,
  toJSON: NO_MONEY,
} satisfies Table<typeof domain.MoneyBag & typeof bag>);

const price = domain.Price.fromNet(precise, vatRate);
void ({
  fromNet: maps(price.gross),
  fromGross: keeps(domain.Price.fromGross(price.gross, vatRate).net),
  net: keeps(price.net),
  vat: maps(Gross.sum({ net: price.net, tax: price.vat })),
  gross: maps(price.gross),
  times: maps(price.times(2).gross),
  round: maps(price.round().gross),
  ...rows(NO_MONEY, 'basis', 'vatRate', 'currency', 'toJSON'),
} satisfies Table<typeof domain.Price & domain.Price<'EUR'>>);

const ledger = domain.RoundingLedger.of(euro, precise);
void ({
  of: keeps(ledger.balance),
  balance: keeps(ledger.balance),
  record: keeps(ledger.record(precise).balance),
  settle: keeps(ledger.settle(precise).payment),
  toJSON: NO_MONEY,
} satisfies Table<typeof domain.RoundingLedger & typeof ledger>);

const tiered = domain.TieredPrice.volume([{ unitPrice: precise }]);
const packaged = domain.PackagePrice.of(10, precise);
void ({
  volume: keeps(tiered),
  graduated: keeps(domain.TieredPrice.graduated([{ unitPrice: precise }])),
  currency: keeps(tiered.currency),
  tierAt: keeps(tiered.tierAt(1).unitPrice.exact()),
  unitPriceAt: keeps(tiered.unitPriceAt(1)),
  priceFor: keeps(tiered.priceFor(1)),
  ...rows(NO_MONEY, 'kind', 'equals', 'toString', 'toJSON'),
} satisfies Table<typeof domain.TieredPrice & typeof tiered>);
void ({
  of: keeps(domain.PackagePrice.of(10, precise)),
  currency: keeps(packaged.currency),
  price: keeps(packaged.price),
  priceFor: keeps(packaged.priceFor(1)),
  ...rows(NO_MONEY, 'size', 'packagesFor', 'equals', 'toString', 'toJSON'),
} satisfies Table<typeof domain.PackagePrice & typeof packaged>);

const unitPrice = domain.UnitPrice.of(rounded, 'kWh');
void ({
  of: keeps(unitPrice),
  price: keeps(unitPrice.price),
  currency: keeps(unitPrice.currency),
  costOf: keeps(unitPrice.costOf(domain.Quantity.of(1, 'kWh'))),
  multiply: keeps(unitPrice.multiply(2)),
  convert: keeps(unitPrice.convert(rate)),
  // @ts-expect-error another meaning
  compare: refuses(unitPrice.compare(domain.UnitPrice.of(EUR.zero, 'kWh'))),
  ...rows(NO_MONEY, 'unit', 'per', 'equals', 'toString', 'toJSON'),
} satisfies Table<typeof domain.UnitPrice & typeof unitPrice>);

const period = domain.Period.of('2026-01-01', '2026-02-01');
void ({
  prorate: keeps(period.prorate(rounded, period)),
  ...rows(
    NO_MONEY,
    'of',
    'from',
    'until',
    'days',
    'contains',
    'overlap',
    'months',
    'splitByMonth',
    'yearFraction',
    'equals',
    'toString',
    'toJSON',
  ),
} satisfies Table<typeof domain.Period & typeof period>);

const brackets = domain.Brackets.of([{ upTo: rounded, rate: Percent.of(0) }, { rate: Percent.of(100) }]);
void ({
  of: keeps(brackets.on(rounded)),
  on: keeps(domain.Brackets.of([{ upTo: EUR.zero, rate: Percent.of(0) }]).on(precise, { after: rounded })),
  brackets: keeps(brackets.brackets[0]?.upTo),
  ...rows(NO_MONEY, 'equals', 'toString', 'toJSON'),
} satisfies Table<typeof domain.Brackets & typeof brackets>);

const checked = domain.nonNegative(rounded);
void ({
  excess: keeps(domain.NonNegative.excess(rounded, rounded)),
  sum: keeps(domain.NonNegative.sum(euro, [checked])),
  abs: keeps(domain.NonNegative.abs(exact)),
} satisfies Table<typeof domain.NonNegative>);

void ({
  allocateCapped: keeps(...domain.allocateCapped(rounded, [1], [rounded]).parts),
  allocateSigned: keeps(...domain.allocateSigned(rounded, [2, -1])),
  allocateTable: keeps(...domain.allocateTable([rounded], [rounded])[0]),
  roundTogether: keeps(...domain.roundTogether([exact])),
  waterfall: keeps(...domain.waterfall(rounded, [rounded]).parts),
  applyTaxes: maps(domain.applyTaxes(rounded, []).gross),
  invoiceTotals: maps(domain.invoiceTotals({ currency: EUR, lines: [{ ...line, vatRate }] }).gross),
  salesTaxTotals: maps(domain.salesTaxTotals({ currency: EUR, lines: [{ ...line, taxes: [] }] }).gross),
  balanceOf: keeps(domain.balanceOf(rounded).deposit(checked).withdraw(checked).toMoney()),
  nonNegative: keeps(checked),
  MarketPrices: keeps(domain.MarketPrices.of({ DE: rounded }).in('DE')),
  ...rows(NO_MONEY, 'Net', 'TaxDue', 'Gross', 'Quantity', 'Tax', 'VatRate'),
  ...rows(
    OWN_TABLE,
    'Brackets',
    'Fee',
    'MoneyBag',
    'NonNegative',
    'PackagePrice',
    'Period',
    'Price',
    'RoundingLedger',
    'TieredPrice',
    'UnitPrice',
  ),
} satisfies Table<typeof domain>);

void ({
  compound: keeps(decimal.compound(rounded, Percent.of(100), 1), decimal.compound(exact, Percent.of(100), 1)),
  annuityPayment: keeps(
    decimal.annuityPayment({ principal: rounded, rate: Percent.of(0), periods: 1, balloon: exact }),
  ),
  presentValue: keeps(decimal.presentValue([{ amount: rounded, at: 1 }], Percent.of(0))),
  rateOfReturn: ignores(decimal.rateOfReturn([{ amount: rounded, at: 1 }], { decimals: 2 })),
  toDecimal: ignores(decimal.toDecimal(rounded)),
  fromScaled: keeps(decimal.fromScaled(1, 2, rounded.currency)),
  toScaled: ignores(decimal.toScaled(rounded, 2)),
  fromDinero: keeps(decimal.fromDinero(decimal.toDineroSnapshot(rounded), orders)),
  toDineroSnapshot: ignores(decimal.toDineroSnapshot(rounded)),
  FixedDecimal: NO_MONEY,
  linearRegression: NO_MONEY,
} satisfies Table<typeof decimal>);

// The boundaries. What reads money gives it the meaning of the currency that it is told to expect.
const field = format.readMoneyField('1', euro, 'en');
void ({
  formatMoney: ignores(format.formatMoney(rounded, 'en')),
  formatMoneyToParts: ignores(format.formatMoneyToParts(rounded, 'en')),
  formatPreciseMoney: ignores(format.formatPreciseMoney(precise, 'en')),
  approximateNumber: ignores(format.approximateNumber(rounded)),
  parseMoney: keeps(format.parseMoney('1', euro, 'en'), format.parseMoney('1', orders, 'en')),
  parsePreciseMoney: keeps(format.parsePreciseMoney('1', euro, 'en')),
  readMoneyField: keeps(field.status === 'valid' ? field.money : undefined),
  ...rows(NO_MONEY, 'formatNumber', 'formatPercent', 'parseNumber', 'parsePercent'),
} satisfies Table<typeof format>);

const codec = schema.moneyCodec(EUR);
void ({
  roundedMoneySchema: keeps(
    schema.roundedMoneySchema(orders).parse(json),
    schema.roundedMoneySchema(euro, { sign: 'positive' }).parse(json),
  ),
  preciseMoneySchema: keeps(schema.preciseMoneySchema(euro).parse(json)),
  exactMoneySchema: keeps(schema.exactMoneySchema(euro).parse(json)),
  conversionRateSchema: keeps(schema.conversionRateSchema(EUR, Gross.in(USD)).parse(json).convert(rounded)),
  moneyCodec: keeps(
    codec.revive(codec.toPlain({ rounded })).rounded,
    schema.moneyCodec(euro).revive(EUR.zero.toJSON()),
  ),
  bracketsSchema: keeps(schema.bracketsSchema(euro).parse(json).on(rounded)),
  feeSchema: keeps(schema.feeSchema(euro).parse(json).fixed),
  moneyBagSchema: keeps(
    ...schema.moneyBagSchema(orders).parse(json),
    ...schema.moneyBagSchema(euro).parse(json),
  ),
  roundingLedgerSchema: keeps(schema.roundingLedgerSchema(euro).parse(json).balance),
  priceSchema: maps(schema.priceSchema(euro).parse(json).gross),
  roundedPriceSchema: maps(schema.roundedPriceSchema(euro).parse(json).gross),
  packagePriceSchema: keeps(schema.packagePriceSchema(euro).parse(json)),
  tieredPriceSchema: keeps(schema.tieredPriceSchema(euro).parse(json)),
  unitPriceSchema: keeps(schema.unitPriceSchema(euro).parse(json)),
  ...rows(
    NO_MONEY,
    'percentSchema',
    'periodSchema',
    'quantitySchema',
    'ratioSchema',
    'taxSchema',
    'vatRateSchema',
  ),
} satisfies Table<typeof schema>);

void ({
  roundedMoneySchema: keeps(zod.roundedMoneySchema(orders).parse(json)),
  preciseMoneySchema: keeps(zod.preciseMoneySchema(euro).parse(json)),
  exactMoneySchema: keeps(zod.exactMoneySchema(euro).parse(json)),
  conversionRateSchema: keeps(zod.conversionRateSchema(euro, USD).parse(json).convert(rounded)),
  toZod: keeps(zod.toZod(schema.feeSchema(euro)).parse(json).fixed),
  percentSchema: NO_MONEY,
  ratioSchema: NO_MONEY,
} satisfies Table<typeof zod>);

const row = { amount: '1', currency: 'EUR' };
void ({
  columnsFor: keeps(
    sql.columnsFor('postgres').rounded(euro).from('1'),
    sql.columnsFor('postgres').precise(euro).from('1'),
    sql.columnsFor('postgres').row(euro, { amount: 'rounded' }).from(row).amount,
  ),
  forTypeOrm: keeps(sql.forTypeOrm(sql.columnsFor('postgres').rounded(euro)).from('1')),
  sqlRateStore: NO_MONEY,
} satisfies Table<typeof sql>);

void ({
  toGoogleMoney: ignores(payments.toGoogleMoney(rounded)),
  toPayPalMoney: ignores(payments.toPayPalMoney(rounded)),
  toProcessorAmount: ignores(payments.toProcessorAmount(rounded, 'stripe')),
  toProcessorUnits: ignores(payments.toProcessorUnits(rounded, 'stripe')),
  toStripePrice: ignores(payments.toStripePrice(precise)),
  fromGoogleMoney: keeps(payments.fromGoogleMoney({}, orders)),
  fromPayPalMoney: keeps(payments.fromPayPalMoney({ currency_code: 'EUR', value: '1' }, euro)),
  fromProcessorAmount: keeps(payments.fromProcessorAmount({ amount: 1, currency: 'eur' }, euro, 'stripe')),
  fromProcessorUnits: keeps(payments.fromProcessorUnits(1, euro, 'stripe')),
  fromStripePrice: keeps(
    payments.fromStripePrice({ unit_amount_decimal: '1', currency: 'eur' }, euro, 'exact'),
  ),
} satisfies Table<typeof payments>);

void ({
  roundedMoneyArbitrary: keeps(sample(testing.roundedMoneyArbitrary(euro, { min: rounded }))),
  preciseMoneyArbitrary: keeps(sample(testing.preciseMoneyArbitrary(orders))),
  exactMoneyArbitrary: keeps(sample(testing.exactMoneyArbitrary(euro))),
  moneyEquality: ignores(testing.moneyEquality(rounded, rounded)),
  foreignExchangeContract: NO_MONEY,
} satisfies Table<typeof testing>);

// An exchange returns rates, which leave the meaning of an amount alone.
void ({
  RateTable: keeps(exchange.RateTable.of([]).rate(euro, Gross.in(USD)).convert(rounded)),
  ...rows(
    NO_MONEY,
    'readEcbRates',
    'cachedExchange',
    'coinbaseExchange',
    'ecbExchange',
    'euroLegacyExchange',
    'fallbackExchange',
    'frankfurterExchange',
    'openExchangeRatesExchange',
  ),
} satisfies Table<typeof exchange>);
