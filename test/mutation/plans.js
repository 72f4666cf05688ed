// Stryker's command runner would run every test for every mutant. Its first run has no mutant, and counts how often each
// test reaches each place. This file turns those counts into a plan for each mutant: the tests that could notice it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

/** The folder is in Stryker's sandbox, which is made anew for each run. */
const FOLDER = 'mutant-plans';

/** A mutant that is reached this many times more often than the original code counts as an endless loop, as in Stryker's own runners. */
const HIT_LIMIT_FACTOR = 100;

const stryker = (globalThis.__stryker__ ??= {});

/** Credits the code that runs from here on to a test, or to the loading of a suite. */
export function countHitsFor(id) {
  stryker.currentTestId = id;
}

/** Returns the tests to run for the active mutant, or `undefined` if no mutant is active. */
export function readPlan() {
  const mutant = process.env.__STRYKER_ACTIVE_MUTANT__;
  if (mutant === undefined) return undefined;
  const file = `${FOLDER}/${mutant}.json`;
  // A mutant that no test reaches has no plan, and survives.
  if (!existsSync(file)) return [];
  const { hits, places } = JSON.parse(readFileSync(file, 'utf8'));
  Object.assign(stryker, { hitCount: 0, hitLimit: hits * HIT_LIMIT_FACTOR });
  return places;
}

/** Writes the plans. Each of the `tests` has its `id`, its `suite`, its `index` there, `isSlow` and `milliseconds`. */
export function writePlans(tests) {
  if (!stryker.mutantCoverage) return;
  const { static: atStart, perTest } = stryker.mutantCoverage;
  const counts = [atStart, ...Object.values(perTest)];
  mkdirSync(FOLDER, { recursive: true });

  for (const mutant of new Set(counts.flatMap(Object.keys))) {
    const hitsIn = (id) => perTest[id]?.[mutant] ?? 0;
    const hitRate = ({ id, milliseconds }) => hitsIn(id) / milliseconds;
    // Code that runs while the library loads can affect every test, and while a suite loads, every test of that suite.
    const places = tests
      .filter(({ id, suite }) => atStart[mutant] || hitsIn(`suite ${suite}`) || hitsIn(id))
      .sort((a, b) => a.isSlow - b.isSlow || (a.isSlow ? hitRate(b) - hitRate(a) : 0))
      .map(({ suite, index }) => [suite, index]);
    const hits = counts.reduce((total, count) => total + (count[mutant] ?? 0), 0);
    writeFileSync(`${FOLDER}/${mutant}.json`, JSON.stringify({ hits, places }));
  }
}
