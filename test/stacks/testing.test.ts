import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { consumer } from '../package/consumer.js';
import { newerNode } from './newer-node.js';
import { recipe, useVersion } from './recipe.js';

const PACKAGES = resolve('test/stacks/packages/node_modules');

/** The first test passes only with the equality tester. The other two must fail, with a useful message. */
const PROBES = `
import * as fc from 'fast-check';
import { defineCurrency } from 'mintmark';
import { EUR } from 'mintmark/currencies';
import { foreignExchangeContract, roundedMoneyArbitrary } from 'mintmark/testing';
import { expect, it } from 'vitest';
import { treasuryExchange } from './treasury.js';

it('compares by value', () => {
  expect([EUR.rounded('1e20')]).toEqual([defineCurrency({ ...EUR, name: 'Our euro' }).rounded('1e20')]);
  expect([EUR.rounded(0)]).not.toEqual([EUR.precise(0)]);
  expect({ total: EUR.rounded(1) }).toMatchObject({ total: { amount: '1.00' } });
});
it('fits a float', async () => {
  await fc.assert(fc.asyncProperty(roundedMoneyArbitrary(EUR), async (money) => money.minorUnits < 2n ** 53n), { seed: 1 });
});
const wrong = (rates) => treasuryExchange(async () => rates.map((rate) => ({ ...rate, factor: '2' })));
it('has wrong rates', foreignExchangeContract(wrong)[0].run);
`;

const read = (user, name) => readFileSync(user.path(name), 'utf8');

function expectOnlyTheProbesToFail(user) {
  const report = JSON.parse(read(user, 'report.json'));
  const failures = report.testResults
    .flatMap((file) => file.assertionResults)
    .flatMap((test) => test.failureMessages);
  expect(failures).toEqual([
    expect.stringContaining('EUR 90071992547409.92'),
    expect.stringContaining('The EUR to BGN rate must be exactly 1.95583, but it is 2.'),
  ]);
  expect(report.numPassedTests).toBe(12);
}

// Version 5 of fast-check needs Node 22 or later.
it.for([
  ['fast-check', 'node'],
  ['fast-check-5', newerNode],
])('runs under Vitest with %s', ([alias, node], { skip }) => {
  skip(!node);
  const user = recipe('testing', { prepare: (project) => useVersion(project, 'fast-check', alias) }).write({
    'probes.test.js': PROBES,
    'vitest.config.js': "export default { test: { include: ['*.test.js'], setupFiles: ['./setup.js'] } };",
  });
  user.tryRun(`${node} ${PACKAGES}/vitest/vitest.mjs run --reporter json --outputFile report.json`);
  expectOnlyTheProbesToFail(user);
});

it('runs under Jest, as CommonJS', () => {
  const prepare = (user) => {
    const files = { 'probes.test.js': PROBES };
    for (const name of ['setup.ts', 'refunds.test.ts', 'treasury.test.ts']) files[name] = read(user, name);
    for (const [name, code] of Object.entries(files))
      user.write({ [name]: code.replace("'vitest'", "'@jest/globals'") });
  };
  const user = recipe('testing', { type: 'commonjs', prepare });
  const probes = ts.transpile(read(user, 'probes.test.js'), {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  user.write({
    'probes.test.js': probes,
    'jest.config.json': {
      testMatch: ['<rootDir>/*.test.js'],
      setupFilesAfterEnv: ['./setup.js'],
      transform: {},
      watchman: false,
    },
  });
  user.tryRun(`node ${PACKAGES}/jest/bin/jest.js --runInBand --json --outputFile report.json`);
  expectOnlyTheProbesToFail(user);
});

it.skipIf(!newerNode)('ships tests that pass on fast-check 5, and whose laws can still fail', () => {
  const user = useVersion(consumer(), 'fast-check', 'fast-check-5');
  for (const name of ['billing', 'ledger', 'wallet']) user.run(`mintmark add ${name} --out src/${name}`);
  const failures = () => {
    user.tryRun(`${newerNode} ${PACKAGES}/vitest/vitest.mjs run --reporter json --outputFile report.json`);
    const { testResults } = JSON.parse(read(user, 'report.json'));
    expect(testResults.filter(({ assertionResults }) => assertionResults.length > 0)).toHaveLength(4);
    return testResults
      .flatMap((file) => file.assertionResults)
      .filter(({ status }) => status !== 'passed')
      .map(({ title }) => title);
  };
  expect(failures()).toEqual([]);

  for (const [file, from, to] of [
    ['billing/revenue.ts', 'amount.negate()', 'amount'],
    ['ledger/open-item.ts', 'carrying.subtract(released)', 'carrying'],
    ['wallet/revaluation.ts', 'loss.isNegative()', 'loss.isPositive()'],
  ])
    user.write({ [`src/${file}`]: read(user, `src/${file}`).replace(from, to) });
  expect(failures().join()).toMatch(
    /^(?=.*recognised revenue)(?=.*paid in any steps)(?=.*revalued position)/,
  );
});
