import { expect, it } from 'vitest';
import { CurrencySet, defineCurrency, RoundedMoney } from 'mintmark';
import { ETH, EUR, JPY, KWD, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import { columnsFor, forTypeOrm } from 'mintmark/sql';
import { describeEngines, uniqueName } from '../../support/databases.js';
import { refusal } from '../../support/refusal.js';

const SET = CurrencySet.of([EUR, JPY, KWD]);

describeEngines((database) => {
  const { dialect } = database;
  const columns = columnsFor(dialect);
  async function tableOf(types, rows) {
    if (dialect === 'sqlite') database.client.defaultSafeIntegers();
    const table = uniqueName();
    await database.query(`CREATE TABLE ${table} (${types})`);
    for (const row of rows)
      await database.query(
        `INSERT INTO ${table} VALUES (${row.map((_, index) => (dialect === 'sqlite' ? '?' : `$${index + 1}`))})`,
        row,
      );
    return table;
  }

  it('gives amounts back exactly, and sorts and sums them', async () => {
    const column = columns.rounded(EUR);
    const amounts = ['-10.00', '-9.99', '0.00', '0.10', '0.20', '9.00', '10.00', '90071992547409.93'].map(
      (text) => EUR.rounded(text),
    );
    const table = await tableOf(
      `net ${column.sqlType}`,
      [...amounts.toReversed(), null].map((money) => [column.to(money)]),
    );
    const rows = await database.rows(`SELECT net FROM ${table} ORDER BY net NULLS LAST`);
    expect(rows.map(({ net }) => column.from(net))).toEqual([...amounts, null]);
    const [{ total }] = await database.rows(`SELECT sum(net) AS total FROM ${table}`);
    expect(column.from(total)).toEqual(RoundedMoney.sum(EUR, amounts));
  });

  it.each([
    ['precise', PreciseEUR('-1234567890.12345678')],
    [
      'rounded',
      ETH.rounded(dialect === 'sqlite' ? '9.000000000000000001' : `${'9'.repeat(60)}.000000000000000001`),
    ],
  ])('loses no digit (%#)', async (kind, money) => {
    const column = columns[kind](money.currency);
    const [{ net }] = await database.rows(
      `SELECT net FROM ${await tableOf(`net ${column.sqlType}`, [[column.to(money)]])}`,
    );
    expect(column.from(net)).toEqual(money);
  });

  it.each(['rounded', 'precise'])('keeps %s money beside its currency', async (kind) => {
    const pair = columns.row(SET, { amount: kind });
    const amounts = [EUR[kind]('0.10'), EUR[kind]('0.20'), JPY[kind](300), KWD[kind]('-1.234')];
    const table = await tableOf(
      `amount ${pair.sqlType.amount}, currency ${pair.sqlType.currency}`,
      amounts.map((amount) => Object.values(pair.to({ amount }))),
    );
    const rows = await database.rows(
      `SELECT sum(amount) AS amount, currency FROM ${table} GROUP BY currency ORDER BY currency`,
    );
    expect(rows.map((row) => pair.from(row).amount)).toEqual([EUR[kind]('0.30'), ...amounts.slice(2)]);
  });

  it('keeps no money as NULL in both columns', async () => {
    const { sqlType, to, from } = columns.row(SET, { amount: 'rounded?' });
    const amounts = [{ amount: JPY.rounded(300) }, { amount: null }];
    const table = await tableOf(
      `amount ${sqlType.amount}, currency ${sqlType.currency}`,
      amounts.map((row) => Object.values(to(row))),
    );
    const rows = await database.rows(`SELECT * FROM ${table} ORDER BY amount NULLS LAST`);
    expect(rows[1]).toMatchObject({ amount: null, currency: null });
    expect(rows.map(from)).toEqual(amounts);
  });

  it('refuses what SQL made inexact', async () => {
    const column = columns.rounded(EUR);
    const table = await tableOf(`net ${column.sqlType}`, [[column.to(RoundedEUR('0.05'))]]);
    await database.query(`UPDATE ${table} SET net = net * 1.5`);
    const [{ net }] = await database.rows(`SELECT net FROM ${table}`);
    expect(refusal(() => column.from(net)).message).toMatch(/0\.075|7\.5/);
  });
});

const [postgres, sqlite] = [columnsFor('postgres').rounded(EUR), columnsFor('sqlite').rounded(EUR)];
const pair = columnsFor('sqlite').row(SET, { amount: 'rounded' });
const narrow = columnsFor('postgres').precise(EUR, { precision: 6, scale: 4 });

it('stores amounts in the first format of the columns', () => {
  expect([
    postgres.sqlType,
    postgres.to(RoundedEUR('-1.9')),
    sqlite.sqlType,
    sqlite.to(RoundedEUR('-1.9')),
  ]).toEqual(['numeric', '-1.90', 'integer', -190]);
  expect(
    columnsFor('sqlite')
      .row(SET, { amount: 'precise' })
      .to({ amount: PreciseEUR('1.9') }),
  ).toEqual({
    amount: 190_000_000,
    currency: 'EUR',
  });
  expect([narrow.sqlType, narrow.to(PreciseEUR('-99.9999'))]).toEqual(['numeric(6,4)', '-99.99990000']);
});

it('reads the strings, numbers and bigints of drivers', () => {
  const read = [...['2.0000', 2, 2n].map(postgres.from), ...['200', 200, 200n].map(sqlite.from)];
  expect(read).toEqual(new Array(6).fill(RoundedEUR(2)));
  expect(pair.from({ amount: '200', currency: 'EUR  ' })).toEqual({ amount: RoundedEUR(2) });
});

it.each(['postgres', 'sqlite'])('takes back its own results through TypeORM for %s', (dialect) => {
  const { to } = forTypeOrm(columnsFor(dialect).rounded(EUR));
  const values = to([RoundedEUR('-12.50'), RoundedEUR('90071992547409.93'), null]);
  expect(values).toEqual(
    dialect === 'sqlite' ? [-1250, 2n ** 53n + 1n, null] : ['-12.50', '90071992547409.93', null],
  );
  expect(to(values)).toEqual(values);
  expect(values.map(to)).toEqual(values);
});

it.each([
  ['postgres', ['12.51', '12.5', 12.5, 1250, 1250n, ['1.00'], [[RoundedEUR(1)]]]],
  ['sqlite', [1251, 12.5, 12, '1250', '12.50', 1250n, [100]]],
])('refuses bare values for %s', (dialect, values) => {
  const { to } = columnsFor(dialect).rounded(EUR);
  to(RoundedEUR('12.50'));
  for (const value of values) expect(refusal(() => to(value)).code).toBe('KIND_MISMATCH');
});

it.each([
  [() => pair.from({ amount: 1, currency: null }), 'UNKNOWN_CURRENCY'],
  [() => pair.to({ amount: undefined }), 'KIND_MISMATCH'],
  [() => narrow.to(PreciseEUR('0.00001')), 'INEXACT'],
  [() => narrow.to(PreciseEUR('100')), 'LIMIT_EXCEEDED'],
  [() => sqlite.to(EUR.fromMinorUnits(2n ** 63n)), 'LIMIT_EXCEEDED'],
  [() => sqlite.from(2 ** 53), 'INVALID_AMOUNT'],
  [() => postgres.from(1e13), 'INVALID_AMOUNT'],
  [() => columnsFor('postgres').rounded(ETH).from(0.1), 'INVALID_AMOUNT'],
  [() => postgres.from('NaN'), 'INVALID_AMOUNT'],
  [() => narrow.from('0.123456789'), 'INEXACT'],
  [() => postgres.to(PreciseEUR(1)), 'KIND_MISMATCH'],
  [() => postgres.to(USD.rounded(1)), 'CURRENCY_MISMATCH'],
  [() => pair.to({ amount: defineCurrency({ code: 'EUR', exponent: 3 }).rounded(1) }), 'CURRENCY_MISMATCH'],
  [() => pair.to({ amount: USD.rounded(1) }), 'UNKNOWN_CURRENCY'],
  [() => pair.from({ amount: null, currency: 'EUR' }), 'INVALID_AMOUNT'],
  [() => columnsFor('mysql').rounded(EUR), 'INVALID_ARGUMENT'],
  [() => columnsFor('postgres').rounded(EUR, { precision: 2, scale: 4 }), 'INVALID_ARGUMENT'],
  [() => columnsFor('sqlite').rounded(EUR, { precision: 9, scale: 2 }), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
