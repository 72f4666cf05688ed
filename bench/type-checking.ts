// Measures how long `tsc` takes on 5,000 lines of money code, beside the same code on plain numbers or without meanings.
import { execFileSync } from 'node:child_process';
import { median, printTable, time } from './measure.js';
import { inScratch, SCRATCH } from './scratch.js';

const CODES = ['EUR', 'USD', 'GBP', 'CHF', 'SEK', 'PLN', 'CAD', 'AUD', 'NOK', 'DKK'];
const FLAGS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --lib es2022';
const TURNS = 9;

const functions = (write: (index: number, code: string) => string): string =>
  Array.from({ length: 500 }, (_, index) => write(index, CODES[index % CODES.length] ?? '')).join('');

const money = functions(
  (
    index,
    code,
  ) => `export function total${index}(price: c.Precise${code}, paid: c.Rounded${code}, count: number): c.Rounded${code} {
      const fee = c.Precise${code}('${index}.125');
      const net = price.multiply(count).add(fee);
      const vat = net.multiply('0.21').round();
      const gross = net.round().add(vat);
      const open = gross.subtract(paid);
      if (open.lessThan(c.Rounded${code}('${index}.50'))) return open.abs();
      const [first, second] = open.allocate([1, 2]);
      return first.max(second);
    }\n`,
);
const plain = functions(
  (index) => `export function total${index}(price: number, paid: number, count: number): number {
      const fee = ${index}.125;
      const net = price * count + fee;
      const vat = Math.round(net * 0.21);
      const gross = Math.round(net) + vat;
      const open = gross - paid;
      if (open < ${index}.5) return Math.abs(open);
      const [first, second] = [open / 3, (open * 2) / 3];
      return Math.max(first, second);
    }\n`,
);

const meant = functions(
  (
    index,
    code,
  ) => `export function total${index}(price: PreciseMoney<Net<'${code}'>>, paid: RoundedMoney<Gross<'${code}'>>, count: number): RoundedMoney<Gross<'${code}'>> {
      const fee = Net(c.Precise${code}('${index}.125'));
      const net = price.multiply(count).add(fee);
      const tax = Vat.shareOf(net, Percent.of(21)).round();
      const gross = Gross.sum({ net: net.round(), tax });
      const open = gross.subtract(paid);
      if (open.lessThan(Gross(c.Rounded${code}('${index}.50')))) return open.abs();
      const [first, second] = open.allocate([1, 2]);
      return first.max(second);
    }\n`,
);

const CURRENCIES = "import * as c from 'mintmark/currencies';\n";
const MEANINGS = `import { meaning, Percent, type Meant, type PreciseMoney, type RoundedMoney } from 'mintmark';
  const Net = meaning('net'), Vat = meaning('tax', { shareOf: Net }), Gross = meaning('gross', { sumOf: [Net, Vat] });
  type Net<C extends string> = Meant<'net', C>;
  type Gross<C extends string> = Meant<'gross', C>;\n`;

inScratch(
  { 'plain.ts': plain, 'money.ts': CURRENCIES + money, 'meant.ts': CURRENCIES + MEANINGS + meant },
  () => {
    const turns = Array.from({ length: TURNS }, () => ({
      plain: checkMs('plain'),
      money: checkMs('money'),
      meant: checkMs('meant'),
    }));
    const row = (
      name: string,
      own: 'money' | 'meant',
      other: 'plain' | 'money',
      target: string,
    ): string[] => {
      const [ownMs, otherMs] = [
        median(turns.map((turn) => turn[own])),
        median(turns.map((turn) => turn[other])),
      ];
      return [name, `${ownMs.toFixed(0)} and ${otherMs.toFixed(0)} ms`, (ownMs / otherMs).toFixed(2), target];
    };
    printTable([
      ['`tsc` on 5,000 lines', 'Times', 'Ratio', 'Target'],
      row('money, against plain numbers', 'money', 'plain', '1.8'),
      row('with meanings, against without', 'meant', 'money', '1.2'),
    ]);
  },
);

function checkMs(name: string): number {
  const command = ['node_modules/typescript/bin/tsc', ...FLAGS.split(' '), `${SCRATCH}/${name}.ts`];
  return time(() => execFileSync(process.execPath, command));
}
