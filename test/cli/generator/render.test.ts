import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as mintmark from 'mintmark';
import { EUR } from 'mintmark/currencies';
import { planModule } from '../../../src/cli/generator/plan.js';
import { renderModule } from '../../../src/cli/generator/render.js';

const render = (settings) => renderModule(planModule({ out: 'money.ts', ...settings }, ''));

function load(settings) {
  const module = { exports: {} };
  new Function('module', 'require', transformSync(render(settings), { loader: 'ts', format: 'cjs' }).code)(
    module,
    () => mintmark,
  );
  return module.exports;
}

it('makes currencies that mix with the catalogue, unless they have a context', () => {
  expect(load({ currencies: ['EUR'] }).EUR).toEqual(EUR);
  expect(load({ currencies: ['EUR'], context: 'Sales' }).EUR.equals(EUR)).toBe(false);
});

it('exports what kinds and money ask for', () => {
  expect(Object.keys(load({ currencies: ['EUR'], kinds: ['rounded'], money: 'rounded' })).sort()).toEqual([
    'EUR',
    'Money',
    'RoundedEUR',
    'currencies',
  ]);
});

it('names codes that are no identifier', () => {
  const module = load({
    currencies: [
      { code: '1INCH', exponent: 18 },
      { code: 'usdc.e', exponent: 6 },
    ],
  });
  expect([module._1INCH.code, `${module.Rounded1INCH(0).currency}`, module.USDC_E.code]).toEqual([
    '1INCH',
    '1INCH',
    'usdc.e',
  ]);
});

it('keeps names, symbols and contexts as text', () => {
  const unit = fc.oneof(
    fc.constantFrom("'", '\\', '*/', '\n', '\u2028', '${', '`', '\ud800'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  const text = fc.string({ unit, minLength: 1 }).filter((value) => /\S/.test(value));
  fc.assert(
    fc.property(text, text, text, (name, symbol, context) => {
      const { CHIP } = load({ context, currencies: [{ code: 'CHIP', exponent: 0, name, symbol }] });
      expect(CHIP).toMatchObject({ name, symbol, context });
    }),
    { numRuns: 100 },
  );
});

it.each([
  ['order', 'orderCurrencies', 'OrderCurrency'],
  ['price list', 'priceListCurrencies', 'PriceListCurrency'],
  ['Sales_order', 'salesOrderCurrencies', 'SalesOrderCurrency'],
  ['FX', 'fxCurrencies', 'FXCurrency'],
])('exports the role %s as %s and %s', (role, set, type) => {
  const settings = { currencies: ['EUR'], roles: [role] };
  expect(load(settings)[set].get('eur')).toEqual(EUR);
  expect(render(settings)).toContain(`export type ${type} = Runtime<'${role}', CurrencyCode>;`);
});

it.each([[['runtime']], [['own']], [['order', 'Order']], [['a b', 'a-b']]])(
  'refuses the roles %j, whose names clash',
  (roles) => {
    expect(() => render({ currencies: ['EUR'], roles })).toThrow('that name is taken');
  },
);

it.each(['gbp', 'Gbp', ' GBP '])('finds GBP in the catalogue as %j', (code) => {
  expect(render({ currencies: [code] })).toBe(render({ currencies: ['GBP'] }));
});

it.each([
  [['GBp'], ['GBp']],
  [
    ['GBP', 'GBp'],
    ['GBP', 'GBp'],
  ],
  [['ZAc'], ['ZAC']],
  [
    ['ZAc', 'ZAC'],
    ['ZAc', 'ZAC'],
  ],
])('exports the codes %j as %j', (codes, names) => {
  const source = render({ currencies: codes.map((code) => ({ code, exponent: 2 })) });
  const exported = [...source.matchAll(/const (\w+): Currency<'(\w+)'>/g)];
  expect(exported.map(([, name, code]) => [name, code])).toEqual(names.map((name, at) => [name, codes[at]]));
});

it('keeps pence apart from pounds in one module', () => {
  const { currencies, RoundedGBP, RoundedGBp } = load({ currencies: ['GBP', { code: 'GBp', exponent: 0 }] });
  expect([currencies.get('gbp').code, currencies.get('GBp').code]).toEqual(['GBP', 'GBp']);
  expect([`${RoundedGBP(5)}`, `${RoundedGBp(5)}`]).toEqual(['GBP 5.00', 'GBp 5']);
});
