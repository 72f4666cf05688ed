import { describe, expect, it } from 'vitest';
import { attempt } from 'mintmark';
import { BGN, EUR, GBP, ISK, RUB, USD } from 'mintmark/currencies';
import { RateTable, readEcbRates } from 'mintmark/exchange';
import { refusal } from '../../support/refusal.js';
import { describeShared, readShared } from '../../support/shared.js';
import { records } from '../lookup-rules.js';

const EXPECTED = records(
  'EUR USD 1.1684 2026-04-13 ECB',
  'EUR IDR 20011.5 2026-04-13 ECB',
  'EUR USD 1.1525 2026-04-02 ECB',
);
const csv = (first, second) => `Date,USD,IDR,\n${first},1.1684,20011.5,\n${second},1.1525,N/A,\n`;
const CLEAN = csv('2026-04-13', '2026-04-02');
const XML = `<gesmes:Envelope><Cube>
<Cube time='2026-04-13'><Cube currency='USD' rate='1.1684'/><Cube rate="20011.5" currency="IDR"></Cube></Cube>
<!-- <Cube currency='GBP' rate='1'/> -->
<Cube time="2026-04-02"><Cube currency="USD" rate="1.1525"/></Cube>
</Cube></gesmes:Envelope>`;

describe('readEcbRates', () => {
  it.each([
    ['CSV', CLEAN],
    ['XML', XML],
    ['a BOM and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
    ['tabs and lower case', CLEAN.replaceAll(',', '\t').toLowerCase()],
    ['a title and empty rows', `Rates, daily\n\n${CLEAN},,,\n\n`],
    ['quotes and grouping', '"Date","USD","IDR"\n"2026-04-13","1,1684","20.011,5"\n"2026-04-02","1,1525",""'],
    [
      'notes and row numbers',
      'Nr,Date,USD,IDR,Note\n1,2026-04-13,1.1684,20011.5,\n2,2026-04-02,1.1525,,Easter\n',
    ],
    ['two files joined', 'Date,USD,IDR\n2026-04-13,1.1684,20011.5\nDate,IDR,USD\n2026-04-02,N/A,1.1525\n'],
    ['full-width digits', CLEAN.replace('1.1684', '１．１６８４')],
    ['day/month', csv('13/04/2026', '02/04/2026')],
    ['month/day', csv('4/13/26', '4/2/26')],
    ['points', csv('13.04.2026', '02.04.2026')],
    ['month names', csv('13 April 2026', '2-Apr-26')],
    ['serial numbers', csv('46125', '46114')],
    ['times', csv('2026-04-13 00:00:00', '2026/04/02')],
  ])('reads %s', (_, text) => {
    expect(readEcbRates(text)).toEqual(EXPECTED);
  });

  it.each([
    [csv('03/04/2026', '02/04/2026'), 2, 'could be day/month or month/day'],
    [csv('13/04/2026', '04/14/2026'), 3, 'has the month first'],
    [csv('2026-04-13', '2026-02-30'), 3, 'is not a date'],
    [CLEAN.slice(0, -9), 3, 'cut short'],
    [XML.slice(0, -30), 4, 'cut short'],
    [CLEAN.replace('1.1525', '0'), 3, 'The USD rate must be a number above zero'],
    ['Date;JPY\n2026-04-13;186,750\n', 2, 'could mark decimals or thousands'],
    ['Date,USD\n2026-04-13,1,1684\n', 2, 'a column that has no currency'],
    ['Date,USD,usd\n', 1, 'two columns for USD'],
    [`${CLEAN}2026-04-13,1.1685,N/A,\n`, 4, 'but "1.1684" on line 2'],
    [XML.replace('2026-04-02', '2026-04-13'), 4, 'but "1.1684" on line 2'],
    ...['Pound', 'JPY (100)', 'GBP/EUR', 'GBP (pence)', 'GBP (€)', 'USD %'].map((heading) => [
      `Date,CHF,${heading}\n2026-04-13,0.9242,0.87\n`,
      2,
      `"${heading}" is not understood`,
    ]),
    [',Date,USD\n0.87,2026-04-13,1.1684\n', 2, 'looks like a rate'],
    ['Date,GBP,GBP (£)\n', 1, 'two columns for GBP'],
    ['Date,USD\n2026-04-13,1.1684\n2026-04-10,N/A\n2026-04-02,1.15', 4, 'cut short'],
    ['Date,USD\n2026-04-13,1.16,\n2026-04-02,1.15', 3, 'cut short'],
    ['Date,USD,\n2026-04-13,1.1684,\n2026-04-02,1.15\n', 3, 'cut short'],
    ['Date,USD,CHF,PLN,SEK\n2026-04-13,1.1684,0.9242,4.2543,10.89', 2, 'cut short'],
    ['<html>Sign in</html>', 1, 'holds no rates'],
    ['PK\u0003\u0004', 1, 'Unpack the ZIP'],
    ['', 1, 'needs a header'],
  ])('refuses %j at line %i', (text, line, cause) => {
    expect(refusal(() => readEcbRates(text))).toMatchObject({
      code: 'INVALID_RATE',
      details: { line },
      message: expect.stringContaining(cause),
    });
  });

  it.each([
    ['GBP (£)', 'GBP'],
    ['£ gbp', 'GBP'],
    ['Pound sterling (GBP)', 'GBP'],
    ['EUR/GBP', 'GBP'],
    ['EURGBP', 'GBP'],
    ['GBP per EUR', 'GBP'],
    ['USD - US dollar', 'USD'],
    ['Japanese yen [JPY]', 'JPY'],
    ['PLN (zł)', 'PLN'],
    ['GBp', 'GBp'],
  ])('reads the heading %s as %s', (heading, target) => {
    expect(readEcbRates(`Date,${heading}\n2026-04-13,0.87\n`)).toMatchObject([{ target, factor: '0.87' }]);
  });

  it('keeps pence apart from pounds in XML', () => {
    expect(readEcbRates(XML.replace('IDR', 'GBp'))[1].target).toBe('GBp');
  });

  it('accepts a day that is repeated with the same rates', () => {
    expect(readEcbRates(`${CLEAN}2026-04-02,1.15250,N/A,\n`)).toHaveLength(4);
  });

  it('reads a header of 40,000 columns', () => {
    const notes = Array.from({ length: 40_000 }, (_, column) => `Note ${column}`);
    expect(readEcbRates(`Date,USD,${notes}\n2026-04-13,1.1684${','.repeat(40_000)}\n`)).toEqual([
      EXPECTED[0],
    ]);
  });

  it.each([[undefined], [null], [7n], [Symbol('file')], [new Uint8Array(2)]])('refuses junk: %#', (junk) => {
    expect(refusal(() => readEcbRates(junk)).code).toBe('INVALID_ARGUMENT');
  });
});

describeShared("the ECB's own files", () => {
  const read = (name) => readShared(`data/ecb/eurofxref${name}`);

  it.each(['-daily.xml', '-hist-90d.xml'])('reads each rate in %s', (name) => {
    expect(readEcbRates(read(name)).map(({ factor }) => factor)).toEqual(
      read(name).match(/(?<=rate=.)[\d.]+/g),
    );
  });

  it('reads the daily CSV', () => {
    const rates = readEcbRates(read('.csv'));
    expect(rates.map(({ factor }) => factor)).toEqual(read('.csv').match(/(?<=, )[\d.]+/g));
    expect(rates[0]).toMatchObject({ target: 'USD', date: '2026-04-13' });
  });

  it.each(['-daily.xml', '.csv'])('never misreads %s, wherever it is cut', (name) => {
    const text = read(name);
    const whole = readEcbRates(text);
    for (let length = 0; length < text.length; length++) {
      const cut = attempt(() => readEcbRates(text.slice(0, length)));
      if (cut.ok) expect(cut.value).toEqual(whole);
    }
  });

  it('reads the history, also as a German spreadsheet saves it', () => {
    const text = read('-hist.csv');
    const rates = readEcbRates(text);
    expect(rates).toHaveLength(text.match(/,\d/g).length);
    expect(new Set(rates.map(({ date }) => date)).size).toBe(6983);
    const saved = text
      .replaceAll(',', ';')
      .replaceAll('.', ',')
      .replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1');
    expect(JSON.stringify(readEcbRates(saved))).toBe(JSON.stringify(rates));

    const table = RateTable.of(rates);
    expect(`${table.rate(EUR, USD, { on: '2026-04-06' })}`).toBe('1 EUR = 1.1525 USD (ECB, 2026-04-02)');
    expect(table.rate(USD, GBP).factor.equals('0.87058/1.1684')).toBe(true);
    for (const [currency, on] of [[ISK, '2012-06-01'], [RUB], [BGN]]) {
      expect(refusal(() => table.rate(EUR, currency, { on })).code).toBe('RATE_NOT_FOUND');
    }
  });
});
