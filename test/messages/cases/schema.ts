import 'reflect-metadata';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { ConversionRate, CurrencySet, Percent } from 'mintmark';
import { MoneyProperty } from 'mintmark/class-transformer';
import { EUR, GBP, PreciseEUR, PreciseUSD, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import {
  Brackets,
  Fee,
  Price,
  Quantity,
  RoundingLedger,
  PackagePrice,
  TieredPrice,
  UnitPrice,
  VatRate,
} from 'mintmark/domain';
import * as schemas from 'mintmark/schema';
import { toZod } from 'mintmark/zod';

export const folders = ['schema', 'zod', 'class-transformer'];
// test/stacks/versions.test.ts provokes these messages with the real old packages.
export const filesWithoutMessages = ['src/zod/requirements.ts', 'src/class-transformer/requirements.ts'];

const euros = schemas.roundedMoneySchema(EUR);
const rates = schemas.conversionRateSchema(EUR, USD);
const codec = schemas.moneyCodec(EUR);
const eur = (amount) => ({ amount, currency: 'EUR' });
const vatRate = { percent: '19' };

function cyclicOrder() {
  const order = { lines: [] };
  order.lines.push({ order });
  return order;
}

function validatePlan(fields, { transform = true, each = false } = {}) {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It exists only to carry a decorator.
  class Plan {}
  MoneyProperty(euros, { each })(Plan.prototype, 'price');
  const plan = transform ? plainToInstance(Plan, fields) : Object.assign(new Plan(), fields);
  return validateSync(plan).map(({ constraints }) => constraints.isMoney);
}

function withoutReflectMetadata(action) {
  const descriptor = Object.getOwnPropertyDescriptor(Reflect, 'getMetadata');
  delete Reflect.getMetadata;
  try {
    return action();
  } finally {
    Object.defineProperty(Reflect, 'getMetadata', descriptor);
  }
}

export const actions = [
  ...[
    19.99,
    '{"amount":"19.99","currency":"EUR"}',
    eur(19.99),
    eur('1,234.50'),
    eur('19.995'),
    { amount: '19.99', currency: 'USD' },
    { preciseAmount: '19.99', currency: 'EUR' },
    { value: '19.99', currency: 'EUR' },
    { ...eur('1999'), scale: 2 },
    PreciseEUR('19.99'),
    RoundedUSD('19.99'),
  ].map((json) => () => euros.parse(json)),

  () => rates.parse(RoundedEUR('1')),
  () => rates.parse(ConversionRate.of(GBP, USD, '1.34')),
  () => rates.parse(ConversionRate.of(EUR, GBP, '0.87')),
  () => rates.parse({ source: 'EUR', target: 'USD', factor: 1.1684 }),

  () => codec.revive({ lines: [{ price: eur('free') }] }),
  () => codec.revive(structuredClone({ fee: Fee.of({ fixed: RoundedEUR('0.30') }) })),
  () => codec.toPlain(cyclicOrder()),
  () => codec.revive(JSON.parse('['.repeat(300) + ']'.repeat(300))),
  () => codec.superjson.serialize(19.99),
  () => codec.superjson.deserialize('19.99'),

  () => schemas.taxSchema().parse(VatRate.percent(Percent.of('19'))),
  () => schemas.taxSchema().parse({ name: '', percent: '9.975' }),
  () => schemas.taxSchema().parse({ name: 'QST', percent: 9.975 }),
  () => schemas.taxSchema().parse({ name: 'QST', percent: '9.975', compound: 'yes' }),
  () => schemas.feeSchema(EUR).parse({ percent: '2.9', mode: 'up' }),
  () => schemas.feeSchema(EUR).parse(Fee.of({ percent: Percent.of('2.9'), fixed: RoundedUSD('0.30') })),
  () => schemas.moneyBagSchema(EUR).parse(eur('5')),
  () => schemas.roundingLedgerSchema(EUR).parse(RoundingLedger.of(USD, PreciseUSD('0.004'))),
  () => schemas.priceSchema(EUR).parse({ basis: 'net', vatRate }),
  () => schemas.priceSchema(EUR).parse(Price.fromNet(PreciseUSD('10'), VatRate.percent(Percent.of('19')))),
  () =>
    schemas.roundedPriceSchema(EUR).parse({ vatRate, net: eur('10'), vat: eur('1.90'), gross: eur('12') }),
  () => schemas.quantitySchema(''),
  () => schemas.quantitySchema('kWh').parse({ value: '1.5', unit: 'MWh' }),
  () => schemas.quantitySchema('kWh').parse(Quantity.of('1.5', 'MWh')),
  () => schemas.unitPriceSchema(EUR).parse(UnitPrice.of(PreciseUSD('0.28'), 'kWh')),
  () => schemas.tieredPriceSchema(EUR).parse(TieredPrice.volume([{ unitPrice: PreciseUSD('0.10') }])),
  () => schemas.packagePriceSchema(EUR).parse(PackagePrice.of(100, PreciseUSD('5'))),

  () => toZod(EUR),
  () => MoneyProperty(EUR),
  () => withoutReflectMetadata(() => validatePlan({})),
  () => validatePlan({}),
  () => validatePlan({ price: eur(19.99) }),
  () => validatePlan({ price: eur('19.99') }, { transform: false }),
  () => validatePlan({ price: eur('19.99') }, { each: true }),

  () => schemas.percentSchema().parse(19),
  () => schemas.roundedMoneySchema(EUR, { sign: 'plus' }),
  () => schemas.roundedMoneySchema(EUR, { min: 2, max: 1 }),
  () => schemas.roundedMoneySchema(EUR, { min: USD.zero }),
  () => schemas.roundedMoneySchema(EUR, { sign: 'positive' }).parse(eur('0')),
  () => schemas.roundedMoneySchema(EUR, { max: 100 }).parse(eur('100.01')),

  () =>
    schemas
      .bracketsSchema(EUR)
      .parse(Brackets.of([{ upTo: RoundedUSD(1), rate: Percent.of(0) }, { rate: Percent.of(100) }])),
  () => schemas.roundedMoneySchema(CurrencySet.of([EUR, USD]), { max: 100 }),
  () => schemas.percentSchema({ max: Percent.of(100) }).parse('150%'),
];
