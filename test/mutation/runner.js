// Just enough of vitest to run the core's tests from one bundle. Under vitest itself, each mutant takes ten seconds.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
import * as chai from 'chai';

export const expect = (...given) => chai.expect(...given);
globalThis[GLOBAL_EXPECT] = expect;
setState({}, expect);
for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
Object.assign(expect, chai.expect, globalThis[ASYMMETRIC_MATCHERS_OBJECT]);

const tests = [];
const withTables = (define) =>
  Object.assign(define, {
    each: (rows) => (name, body) =>
      rows.forEach((row) => define(name, () => (rows.every(Array.isArray) ? body(...row) : body(row)), body)),
  });

export const describe = withTables((name, body) => body());
export const it = withTables((name, run, body = run) =>
  tests.push({ run, isSlow: String(body).includes('.assert(') }),
);

// test/support/databases.ts imports these two, but no suite of the core calls them.
function refuseHook() {
  throw new Error('The runner of the mutation tests has no beforeAll or afterAll.');
}
export { refuseHook as afterAll, refuseHook as beforeAll };

const cleanups = [];
export const onTestFinished = (cleanup) => void cleanups.push(cleanup);

async function runTest({ run }) {
  await run();
  for (const cleanup of cleanups.splice(0)) await cleanup();
}

/** Loads each suite and runs its tables, then runs the properties of all. It rejects at the first failure. */
export async function runSuites(loaders) {
  for (const load of loaders) {
    const known = tests.length;
    await load();
    for (const test of tests.slice(known)) if (!test.isSlow) await runTest(test);
  }
  for (const test of tests) if (test.isSlow) await runTest(test);
  console.log(`${tests.length} tests passed`);
}
