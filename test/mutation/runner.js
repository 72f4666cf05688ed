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
import { performance } from 'node:perf_hooks';
import { countHitsFor, readPlan, writePlans } from './plans.js';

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

/** Loads a suite, and returns the tests that it defines. */
async function testsOf(load) {
  await load();
  return tests.splice(0);
}

async function runAndMeasure(loaders) {
  const measured = [];
  for (const [suite, load] of loaders.entries()) {
    countHitsFor(`suite ${suite}`);
    for (const [index, test] of (await testsOf(load)).entries()) {
      const id = `test ${suite}.${index}`;
      const start = performance.now();
      countHitsFor(id);
      await runTest(test);
      measured.push({ id, suite, index, isSlow: test.isSlow, milliseconds: performance.now() - start });
    }
  }
  writePlans(measured);
  console.log(`${measured.length} tests passed`);
}

/** Runs every test, or for a mutant only those of its plan. It rejects at the first failure. */
export async function runSuites(loaders) {
  const plan = readPlan();
  if (!plan) return runAndMeasure(loaders);
  const suites = [];
  for (const [suite, index] of plan) {
    suites[suite] ??= await testsOf(loaders[suite]);
    await runTest(suites[suite][index]);
  }
}
