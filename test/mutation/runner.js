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

/** Runs tables before properties, and rejects at the first failure. */
export async function runAll() {
  for (const { run } of tests.toSorted((a, b) => a.isSlow - b.isSlow)) await run();
  console.log(`${tests.length} tests passed`);
}
