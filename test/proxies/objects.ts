import * as core from 'mintmark';
import { currencies, EUR, GBP, USD } from 'mintmark/currencies';
import { FixedDecimal } from 'mintmark/decimal';
import * as domain from 'mintmark/domain';
import * as exchange from 'mintmark/exchange';
import * as schema from 'mintmark/schema';
import * as sql from 'mintmark/sql';
import * as zod from 'mintmark/zod';
import { onTestFinished } from 'vitest';
import * as z from 'zod';
import { now, SERVICES, TODAY } from '../exchange/services.js';
import { openSqlite } from '../support/databases.js';
import { chips, exact, precise, rate, records, rounded, set, table, third, tiers, vat } from './samples.js';

const COMPARISONS = 'compare lessThan lessThanOrEqual greaterThan greaterThanOrEqual min max';
const { ConversionRate, CurrencySet, MoneyError, Percent, Ratio } = core;
const { MarketPrices, MoneyBag, PackagePrice, Price, RoundingLedger, TieredPrice, VatRate } = domain;
const { RateTable } = exchange;

/** The same arguments for each of these methods. */
const each = (methods, ...lists) => Object.fromEntries(methods.split(' ').map((name) => [name, lists]));

const amountCalls = (make) => ({
  ...each('add subtract compare equals min max ratioTo', [make('7')]),
  ...each('lessThan lessThanOrEqual greaterThan greaterThanOrEqual', [make('7')]),
  ...each('multiply divide', [third()], [FixedDecimal.of('1.5')]),
  ...each('is as', [EUR]),
  clamp: [[make('1'), make('2')]],
  roundTo: [[Ratio.of('0.05')]],
  times: [[3]],
  limitDecimals: [[4, 'ceil']],
  split: [[3]],
  allocate: [[[1, third()]], [{ a: make('1'), b: make('2') }, { strategy: 'inOrder' }]],
});

const setCalls = () => ({
  ...each('has find get', ['usd']),
  ...each('includes adopt', [rounded()]),
  getByNumeric: [[978]],
  inRole: [['order']],
  amounts: [[{ EUR: 1, USD: 2 }]],
  match: [[rounded(), { EUR: String }]],
});

// The first query is repeated, so that an exchange with a cache also answers from it.
const lookUps = () => [
  [EUR, USD],
  [USD, GBP, { on: TODAY }],
  [EUR, USD],
];

const anExchange = (make) => ({ make, calls: () => ({ getRate: lookUps() }) });

const WIRE_VALUES = {
  roundedMoneySchema: rounded,
  preciseMoneySchema: precise,
  exactMoneySchema: exact,
  conversionRateSchema: rate,
};

/**
 * Zod's own schemas throw inside Vue's proxies and when they are deeply frozen. Under such a treatment only the
 * currencies and values that a codec is given can be treated, and not the codec itself.
 */
function zodSurvives(hold) {
  const codec = z.codec(z.string(), z.number(), { decode: Number, encode: String });
  try {
    return hold(codec).parse('1') === 1;
  } catch {
    return false;
  }
}

async function openStore(hold) {
  const { dialect, query, close } = openSqlite();
  onTestFinished(close);
  const store = sql.sqlRateStore(hold({ dialect, query }));
  await store.migrate();
  await store.save(hold(records()));
  return store;
}

/**
 * Every kind of public object. `make(hold)` makes one, and passes its inputs through the treatment `hold`.
 * `calls()` gives lists of arguments for the methods that need them. All other members are found and used
 * without being listed.
 */
export const OBJECTS = {
  Currency: {
    make: (hold) => core.defineCurrency(hold(chips())),
    calls: () => ({
      ...each('precise rounded exact fromMajorUnits', [Ratio.of(5)]),
      fromMinorUnits: [[5]],
      equals: [[core.defineCurrency(chips())], [EUR]],
    }),
  },
  CurrencySet: {
    make: (hold) => CurrencySet.of(hold([EUR, USD, EUR])),
    calls: setCalls,
  },
  RoleSet: { make: (hold) => hold(set()).inRole('order'), calls: setCalls },
  'MoneyBag limited to a set': {
    make: (hold) => MoneyBag.limitedTo(hold(set()), hold([rounded()])),
    calls: () => ({ ...OBJECTS.MoneyBag.calls(), get: [[EUR], [USD]] }),
  },
  RoundedMoney: { make: (hold) => hold(EUR).rounded('19.99'), calls: () => amountCalls(rounded) },
  'RoundedMoney past 2^53': { make: () => rounded('1e20'), calls: () => amountCalls(rounded) },
  PreciseMoney: { make: (hold) => hold(EUR).precise('1.23456'), calls: () => amountCalls(precise) },
  ExactMoney: { make: () => exact(), calls: () => amountCalls(exact) },
  Ratio: {
    make: (hold) => Ratio.of(hold(Ratio.of(5)), 4),
    calls: () => ({
      ...each(
        'add subtract multiply divide divideWithRemainder compare equals lessThan greaterThan min max',
        [third()],
      ),
      pow: [[2]],
      toFixed: [[1, 'halfEven']],
    }),
  },
  Percent: {
    make: (hold) => Percent.fromFraction(hold(third())),
    calls: () => ({
      ...each(`add subtract multiply divide equals ${COMPARISONS}`, [Percent.of(5)]),
      clamp: [[Percent.of(5), Percent.of(6)]],
      toFixed: [[1, 'halfEven']],
    }),
  },
  CurrencyTable: {
    make: (hold) =>
      hold(set())
        .inRole('order')
        .amounts(hold({ EUR: third().multiply(3), USD: '2' })),
    calls: () => ({ in: [[USD]] }),
  },
  ConversionRate: {
    make: (hold) => ConversionRate.of(hold(EUR), hold(USD), hold(third()), hold({ date: TODAY })),
    calls: () => ({
      ...each('convert convertAndRound', [rounded()], [precise()], [exact()]),
      sourceFor: [[USD.rounded('10'), 'floor']],
      multiply: [[third()]],
      chain: [[ConversionRate.of(USD, GBP, '0.75')]],
      as: [[EUR, USD]],
      equals: [[rate()]],
    }),
  },
  MoneyError: { make: (hold) => new MoneyError('INEXACT', 'It does not fit.', hold({ value: '1/3' })) },

  RateTable: {
    make: (hold) => RateTable.of(hold(records()), hold({ maxAgeDays: 3 })),
    calls: () => ({
      ...each('rate getRate', ...lookUps()),
      ...each('history average', [USD, EUR, { from: '2026-01-01', until: '2027-01-01' }]),
      with: [[records()], [table()]],
    }),
  },
  cachedExchange: anExchange((hold) => exchange.cachedExchange(hold(table()), hold({ ttlMs: 1000, now }))),
  fallbackExchange: anExchange((hold) => exchange.fallbackExchange(hold([RateTable.of([]), table()]))),
  euroLegacyExchange: {
    make: exchange.euroLegacyExchange,
    calls: () => ({ getRate: [[currencies.get('DEM'), EUR, { on: TODAY }]] }),
  },
  ...Object.fromEntries(
    SERVICES.map(({ name, make, body }) => {
      const fetch = async () => new Response(body({ USD: '1.17', GBP: '0.87' }));
      return [
        name,
        anExchange((hold) =>
          make(hold({ fetch, now, ...(name === 'Frankfurter' && { providers: ['ECB'] }) })),
        ),
      ];
    }),
  ),

  sqlRateStore: {
    make: openStore,
    calls: () => ({
      getRate: lookUps(),
      save: [[records()], [table()]],
      readThrough: [[table()]],
      revisions: [[EUR, USD, '2020-01-01']],
    }),
  },
  columnsFor: {
    make: (hold) => sql.columnsFor('postgres').row(hold(set()), hold({ net: 'rounded', rate: 'precise?' })),
    calls: () => ({
      to: [[{ net: rounded(), rate: precise() }]],
      from: [[{ net: '1', rate: null, currency: 'USD' }]],
    }),
  },
  forTypeOrm: {
    make: (hold) => sql.forTypeOrm(hold(sql.columnsFor('sqlite').rounded(hold(EUR)))),
    calls: () => ({ to: [[rounded()], [150]], from: [[150]] }),
  },
  'sqlRateStore.readThrough': anExchange(async (hold) => (await openStore(hold)).readThrough(hold(table()))),
  ...Object.fromEntries(
    Object.entries({ rounded, precise }).map(([kind, money]) => [
      `a bounded column of ${kind} money`,
      {
        make: (hold) => sql.columnsFor('postgres')[kind](hold(EUR), hold({ precision: 30, scale: 12 })),
        calls: () => ({ to: [[money()]], from: [['1.50']] }),
      },
    ]),
  ),

  ...Object.fromEntries(
    Object.entries(WIRE_VALUES).flatMap(([name, value]) => {
      const inputs = (hold) => [
        hold(set()),
        hold(name === 'conversionRateSchema' ? set() : { sign: 'positive' }),
      ];
      const make = (hold) => schema[name](...inputs(hold));
      return [
        [name, { make, calls: () => ({ parse: [[value().toJSON()]] }) }],
        [
          `${name} as a Standard Schema`,
          {
            make: (hold) => hold(make(hold))['~standard'],
            calls: () => ({ validate: [[value().toJSON()], [{ currency: 'XYZ' }]] }),
          },
        ],
        [
          `${name} for Zod`,
          {
            make(hold) {
              const made = zod[name](...inputs(hold));
              const codec = zodSurvives(hold) ? hold(made) : made;
              return {
                parse: (json) => codec.parse(json),
                validate: (json) => codec.safeParse(json).error.issues,
                to: (money) => z.encode(codec, money),
              };
            },
            calls: () => ({
              parse: [[value().toJSON()]],
              validate: [[{ currency: 'XYZ' }]],
              to: [[value()]],
            }),
          },
        ],
      ];
    }),
  ),

  moneyCodec: {
    make: (hold) => schema.moneyCodec(hold(set())),
    calls: () => ({
      toPlain: [[{ lines: [rounded(), exact()], rate: rate() }]],
      revive: [[{ lines: [rounded().toJSON()], rate: rate().toJSON() }]],
      reviver: [['', [precise().toJSON()]]],
    }),
  },

  Funds: { make: (hold) => domain.balanceOf(hold(rounded())), calls: balanceCalls },
  Overdraft: { make: (hold) => domain.balanceOf(hold(rounded('-5'))), calls: balanceCalls },
  Fee: {
    make: (hold) =>
      domain.Fee.of(
        hold({
          percent: Percent.fromFraction(third()),
          fixed: rounded('0.30'),
          min: rounded('1'),
          max: rounded('5'),
        }),
      ),
    calls: () => ({
      ...each('on grossUp', [rounded()]),
      equals: [[domain.Fee.of({ percent: Percent.of(1) })]],
    }),
  },
  MarketPrices: {
    make: (hold) => MarketPrices.of(hold({ DE: rounded(), FR: Price.fromNet(precise(), vat()) })),
    calls: () => each('has in', ['DE'], ['FR']),
  },
  MoneyBag: {
    make: (hold) => MoneyBag.of(hold([USD.rounded(5), rounded(), rounded()])),
    calls: () => ({
      ...each('add subtract', [rounded()], [[rounded()]], [MoneyBag.of([rounded()])]),
      equals: [[MoneyBag.of([rounded()])]],
      get: [[EUR], [GBP]],
      totalIn: [[GBP, table(), { on: TODAY }]],
    }),
  },
  Price: {
    make: (hold) => Price.fromGross(hold(precise()), hold(vat())),
    calls: () => ({ times: [[third()]] }),
  },
  Brackets: {
    make: (hold) =>
      domain.Brackets.of(hold([{ upTo: rounded(), rate: Percent.of(20) }, { rate: Percent.of(40) }])),
    calls: () => ({
      on: [[precise(), { after: rounded() }]],
      equals: [[domain.Brackets.of([{ rate: Percent.of(0) }])]],
    }),
  },
  RoundingLedger: {
    make: (hold) => RoundingLedger.of(hold(EUR), hold(precise('0.009'))),
    calls: () => each('record settle', [precise()]),
  },
  TieredPrice: {
    make: (hold) => TieredPrice.graduated(hold(tiers())),
    calls: () => ({
      ...each('tierAt unitPriceAt priceFor', [Ratio.of(12)]),
      equals: [[TieredPrice.graduated(tiers())]],
    }),
  },
  PackagePrice: {
    make: (hold) => PackagePrice.of(hold(third()), hold(precise())),
    calls: () => ({
      ...each('packagesFor priceFor', [Ratio.of(12)]),
      equals: [[PackagePrice.of(third(), precise())]],
    }),
  },
  Quantity: {
    make: (hold) => domain.Quantity.sum('kWh', hold([domain.Quantity.of(hold(third()), 'kWh')])),
    calls: () => ({
      ...each(`add subtract equals ${COMPARISONS}`, [domain.Quantity.of(2, 'kWh')]),
      clamp: [[domain.Quantity.of(2, 'kWh'), domain.Quantity.of(3, 'kWh')]],
      ...each('multiply divide', [third()]),
      roundTo: [[third(), 'floor']],
      as: [['kWh']],
    }),
  },
  UnitPrice: {
    make: (hold) => domain.UnitPrice.of(hold(precise()), 'kWh', hold(third())),
    calls: () => ({
      ...each('compare equals', [domain.UnitPrice.of(rounded(), 'kWh')]),
      costOf: [[domain.Quantity.of(2, 'kWh')]],
      multiply: [[third()]],
      convert: [[rate()]],
    }),
  },
  Period: {
    make: () => domain.Period.of('2026-04-01', '2026-06-01'),
    calls: () => ({
      ...each('contains overlap equals', [domain.Period.of('2026-04-21', '2026-05-01')]),
      prorate: [[rounded(), domain.Period.of('2026-04-21', '2026-05-01')]],
      yearFraction: [['ACT/ACT ISDA']],
    }),
  },
  Tax: {
    make: (hold) => domain.Tax.percent('GST', hold(Percent.of(5)), hold({ compound: true })),
    calls: () => ({ equals: [[domain.Tax.percent('GST', Percent.of(5), { compound: true })]] }),
  },
  VatRate: {
    make: (hold) => VatRate.percent(hold(Percent.of(19)), 'S'),
    calls: () => ({ equals: [[vat()]] }),
  },
  FixedDecimal: {
    make: (hold) =>
      FixedDecimal.of(
        hold(third()),
        hold({ step: Ratio.of('0.05'), policy: 'biggerScale', mode: 'halfEven' }),
      ),
    calls: () => ({
      ...each('add subtract multiply divide compare equals', [FixedDecimal.of('1.275')]),
      pow: [[2]],
    }),
  },
};

function balanceCalls() {
  return each('deposit withdraw', [rounded('1')], [rounded('100')]);
}
