import { beforeAll, expect, it } from 'vitest';
import { describeShared, sharedPath } from '../support/shared.js';
import { recipe } from './recipe.js';

const DRIVER = `
import { readFileSync } from 'node:fs';
import { attempt } from 'mintmark';
import { currencies } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import * as banks from './banks.js';

const [reader, path, source, target, on] = process.argv.slice(2);
const table = RateTable.of(banks[reader](readFileSync(path, 'utf8')), { maxAgeDays: 0 });
const result = attempt(() => table.rate(currencies.get(source), currencies.get(target), { on }));
console.log(result.ok ? result.value.factor.toString() : result.error.code);
`;

describeShared("the banks' own files", () => {
  let user;
  beforeAll(() => {
    user = recipe('banks').write({ 'look-up.js': DRIVER });
  });

  it.each([
    ['readCzech', 'cnb-daily.txt', 'JPY CZK 2016-04-05', '0.21487'],
    ['readCzech', 'cnb-daily.txt', 'IDR CZK 2016-04-05', '0.001798'],
    ['readCzech', 'cnb-daily.txt', 'EUR CZK 2016-04-05', '27.035'],
    ['readCanadian', 'boc-valet.json', 'EUR CAD 2026-03-12', '1.5693'],
    ['readAustralian', 'rba-f11.1-first-40-lines.csv', 'AUD USD 2023-01-04', '0.6809'],
    ['readAustralian', 'rba-f11.1-first-40-lines.csv', 'AUD HKD 2023-01-03', '5.3316'],
    ['readHmrc', 'hmrc-2021-07.xml', 'GBP EUR 2021-07-01', '1.1692'],
    ['readHmrc', 'hmrc-2021-07.xml', 'GBP USD 2021-07-31', '1.3969'],
    ['readHmrc', 'hmrc-2021-07.xml', 'GBP USD 2021-08-01', 'RATE_NOT_FOUND'],
  ])('%s reads %s, and for %s gives %s', (reader, file, question, answer) => {
    expect(user.run(`node look-up.js ${reader} ${sharedPath(`data/banks/${file}`)} ${question}`)).toBe(
      answer,
    );
  });
});
