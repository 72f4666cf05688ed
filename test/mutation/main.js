// The tests that Stryker runs for each mutant. Each suite loads only when one of its tests is needed.
// test/messages is left out, because it pins wording that is free to change.
import '../support/setup.ts';
import 'mintmark';
import 'mintmark/currencies';
import fc from 'fast-check';
import { runSuites } from './runner.js';

fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

runSuites([
  () => import('../money/money.test.ts'),
  () => import('../money/currency.test.ts'),
  () => import('../money/accepted.test.ts'),
  () => import('../money/allocation.test.ts'),
  () => import('../money/amount-factories.test.ts'),
  () => import('../money/sum.test.ts'),
  () => import('../conversion/conversion-rate.test.ts'),
  () => import('../conversion/day.test.ts'),
  () => import('../number/numeric.test.ts'),
  () => import('../number/foreign-numbers.test.ts'),
  () => import('../errors/details.test.ts'),
  () => import('../number/fraction-text.test.ts'),
  () => import('../number/lowest-terms.test.ts'),
  () => import('../number/weights.test.ts'),
  () => import('../number/value.test.ts'),
  () => import('../number/short-text.test.ts'),
  () => import('../number/selection.test.ts'),
  () => import('../number/integer.test.ts'),
  () => import('../number/quick-scaling.test.ts'),
  () => import('../number/fraction.test.ts'),
  () => import('../money/currency-table.test.ts'),
  () => import('../money/meanings.test.ts'),
  () => import('../money/shipped.test.ts'),
  () => import('../number/percent.test.ts'),
  () => import('../conversion/quotes.test.ts'),
  () => import('../money/damaged-copies.test.ts'),
  () => import('../errors/errors.test.ts'),
  () => import('../errors/keys.test.ts'),
  () => import('../errors/remedies.test.ts'),
  () => import('../conversion/between.test.ts'),
  () => import('../money/limit-decimals.test.ts'),
  // These test the algorithms in src/number that only the domain's functions call.
  () => import('../domain/allocation/adding-up.test.ts'),
  () => import('../domain/invoice/sales-tax.test.ts'),
  () => import('../domain/allocation/allocate-capped.test.ts'),
  () => import('../domain/pricing/fee.test.ts'),
  () => import('../number/ratio.test.ts'),
  () => import('../money/role-set.test.ts'),
  () => import('../money/subunit-codes.test.ts'),
  () => import('../money/laws.test.ts'),
]).catch((error) => {
  // For an uncaught error, Node prints the whole line of the bundle, and Stryker would keep that for each mutant.
  console.error(String(error).slice(0, 500));
  process.exit(1);
});
