import { CurrencySet } from 'mintmark';
import { EUR, JPY, USD } from 'mintmark/currencies';
import { Net } from 'mintmark/domain';
import { columnsFor, forTypeOrm } from 'mintmark/sql';
import { expect, it } from 'vitest';
import { describeEngines, uniqueName } from '../../support/databases.js';

const orders = CurrencySet.of([EUR, JPY]).inRole('order');
const SHAPE = { net: [Net, 'rounded'], rate: 'precise', bonus: 'rounded?' };
const code = (name) => expect.objectContaining({ code: name });

describeEngines((database) => {
  const columns = columnsFor(database.dialect);

  it('stores several amounts beside one currency', async () => {
    if (database.dialect === 'sqlite') database.client.defaultSafeIntegers();
    const { sqlType, to, from } = columns.row(orders, SHAPE);
    const table = uniqueName();
    await database.query(`CREATE TABLE ${table} (${Object.entries(sqlType).map((each) => each.join(' '))})`);
    const saved = [
      { net: EUR.rounded('90071992547409.93'), rate: EUR.precise('-0.00000001'), bonus: null },
      { net: JPY.rounded(300), rate: JPY.precise('1.5'), bonus: JPY.rounded(0) },
    ];
    for (const amounts of saved) {
      const values = Object.values(to({ id: 7, ...amounts }));
      const places = values.map((_, index) => (database.dialect === 'sqlite' ? '?' : `$${index + 1}`));
      await database.query(`INSERT INTO ${table} VALUES (${places})`, values);
    }
    expect((await database.rows(`SELECT 1 AS id, * FROM ${table} ORDER BY currency`)).map(from)).toEqual(
      saved,
    );
  });
});

it.each(['postgres', 'sqlite'])('takes only money in %s, whatever it has written', (dialect) => {
  const column = columnsFor(dialect).rounded(EUR);
  const written = column.to(EUR.rounded('0.20'));
  for (const value of [written, 20, '20', [EUR.rounded(1)]])
    expect(() => column.to(value)).toThrow(code('KIND_MISMATCH'));
  expect([column.to(null), column.from(written)]).toEqual([null, EUR.rounded('0.20')]);
});

it.each([
  ['postgres', '19.99', [19.99, '19.9', '19.999', '1e2', 'DROP']],
  ['sqlite', 1999, [19.99, '1999']],
])("lets only the driver's own form through for TypeORM in %s", (dialect, own, others) => {
  const { to } = forTypeOrm(columnsFor(dialect).rounded(EUR));
  expect(to([EUR.rounded('19.99'), own, null])).toEqual([own, own, null]);
  for (const value of others) expect(() => to(value)).toThrow(code('KIND_MISMATCH'));
});

const row = columnsFor('postgres').row(orders, SHAPE);
const stored = { net: '1.00', rate: '2', bonus: null, currency: 'EUR' };

it.each([
  ['CURRENCY_MISMATCH', () => row.to({ net: EUR.rounded(1), rate: JPY.precise(1) })],
  ['UNKNOWN_CURRENCY', () => row.to({ net: USD.rounded(1), rate: USD.precise(1) })],
  ['KIND_MISMATCH', () => row.to({ net: EUR.rounded(1), rate: EUR.rounded(1) })],
  ['KIND_MISMATCH', () => row.to({ rate: EUR.precise(1) })],
  ['INVALID_AMOUNT', () => row.from({ ...stored, net: null })],
  ['INVALID_ARGUMENT', () => row.from({ ...stored, bonus: undefined })],
  ['UNKNOWN_CURRENCY', () => row.from({ ...stored, currency: null })],
  ['INEXACT', () => row.from({ ...stored, net: '1.50', currency: 'JPY' })],
  [
    'INEXACT',
    () =>
      columnsFor('postgres')
        .row(EUR, SHAPE, { precision: 9, scale: 2 })
        .to({ net: EUR.zero, rate: EUR.precise('0.001') }),
  ],
  ['INVALID_ARGUMENT', () => columnsFor('postgres').row(orders, { net: 'exact' })],
  ['INVALID_ARGUMENT', () => columnsFor('postgres').row(orders, { currency: 'rounded' })],
])('refuses a row with %s (%#)', (error, action) => {
  expect(action).toThrow(code(error));
});

it('has no currency in a row whose amounts are all null', () => {
  const { to, from } = columnsFor('sqlite').row(orders, { tip: 'rounded?' });
  expect(to({})).toEqual({ tip: null, currency: null });
  expect(from({ tip: null, currency: null })).toEqual({ tip: null });
});
