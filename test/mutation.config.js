import base from '../vitest.config.js';

// Mutants of the core must die by quick tests, so the slow suites of the other entry points are left out.
const [unit] = base.test.projects;
const include = ['test/{errors,number,money,conversion,payments}/*.test.ts'];

export default { ...unit, test: { ...unit.test, include } };
