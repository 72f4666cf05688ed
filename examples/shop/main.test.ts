import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { scratch } from '../../test/support/scratch.js';
import { describeShared, sharedPath } from '../../test/support/shared.js';

const HEADER = 'order,date,currency,quantity,unit_price,discount\n';

function start(orders, ...flags) {
  const file = orders === undefined ? [] : ['--orders', scratch({ 'orders.csv': orders }).path('orders.csv')];
  return spawnSync(process.execPath, ['--import', 'tsx', 'examples/shop/main.ts', ...file, ...flags], {
    encoding: 'utf8',
  });
}

it('reports the sample in EUR', () => {
  const { status, stdout } = start();
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Catalog [^]*\nL-70412 .* -310\.00\n[^]*\nSales [^]*\nCompliance .*A-1005[^]*\nReporting .*K\nBilling .*CAD 261\.91.*\nWallet .*\n$/,
  );
  expect(stdout.split('\n').length).toBeLessThanOrEqual(24);
  expect(stdout).toMatch(/Total +68762\.76\n/);
  // 2500 × 4.1275 × 0.95 is USD 9802.81, and at 1.1498 that is EUR 8525.67.
  expect(stdout).toMatch(/A-1002 .* 9802\.81 USD .* 1\.1498 .* 8525\.67/);
});

it('reads orders as a spreadsheet saves them', () => {
  const clean = start(`${HEADER}A,2026-04-13,USD,1200,4.1275,2.5\n`);
  const saved = start(
    '\uFEFFApril\r\n\r\nOrder;Date;Currency;Quantity;Unit price;Discount\r\nA;13.04.2026;usd;1.200;4,1275 $;2,5%\r\n;;;;;\r\n',
  );
  expect([saved.status, saved.stdout]).toEqual([0, clean.stdout]);
});

it('names each row that it cannot book, and books the others', () => {
  const rows = [
    'A,2026-04-13,XXX,1,1,0',
    'B,2026-04-13,EUR,1,5,0',
    'C,2020-01-01,USD,1,1,0',
    'D,2026-04-13,EUR,many,1,0',
  ];
  const { status, stdout, stderr } = start(`${HEADER}${rows.join('\n')}\n`);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /orders.csv, line 2: Unknown currency "XXX".*\n.*Line 4: No USD to EUR rate was found for 2020-01-01.*\n.*Line 5: .*"many"/i,
  );
  expect(stdout).toMatch(/Total +5\.00\nIncomplete/);
});

it('shows in every context that a sale is awaiting a rate', () => {
  const { status, stdout } = start(
    'order,date,market,currency,quantity,unit_price\nA,2020-01-01,US,USD,1,1.004\n',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/\nA .* 1\.00 USD +awaiting a rate\nTotal +0\.00\n/);
  expect(stdout.split('\n').slice(3)).toEqual([
    'Incomplete: sales awaiting a rate: 1.',
    '',
    'Sales       1 invoiced; rounding ledger: USD 0.004',
    'Compliance  1 cleared (A)',
    'Reporting   1 awaiting a rate (A)',
    '',
  ]);
});

it("counts the older system's repeated documents once", () => {
  const rows = ['1,2026-04-13,INV,EUR,5', '1,2026-04-13,CRN,EUR,2', '2,2020-01-01,INV,USD,1'];
  const text = ['docno,posted,type,ccy,amount', ...rows, ...rows, '1,2026-04-13,INV,EUR,6'].join('\n');
  const { status, stdout } = start(undefined, '--legacy', scratch({ 'old.csv': text }).path('old.csv'));
  expect(status).toBe(1);
  expect(stdout).toMatch(/Total +3\.00\nIncomplete: rows left out: 4; sales awaiting a rate: 1\./);
});

it('refuses a file that it cannot read, in one line', () => {
  expect(start('a,b\n1,2\n')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*needs a header.*\n$/),
  });
});

describeShared("with the ECB's history", () => {
  it('books Easter Monday at the rate of the Thursday before', () => {
    const { status, stdout } = start(
      `${HEADER}A,2019-04-22,USD,1,112.50,0\n`,
      '--rates',
      sharedPath('data/ecb/eurofxref-hist.csv'),
    );
    expect([status, stdout]).toEqual([0, expect.stringMatching(/1\.125 .*2019-04-18 .*100\.00/)]);
  });
});
