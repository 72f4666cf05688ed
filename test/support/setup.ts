import fc from 'fast-check';

// Seeded, so that a failure repeats. Set these two to search wider.
fc.configureGlobal({
  seed: Number(process.env.MINTMARK_SEED ?? 2026),
  numRuns: Number(process.env.MINTMARK_RUNS ?? 300),
});
