// The tests that Stryker runs for each mutant. Each suite loads only when one of its tests is needed.
// test/messages is left out, because it pins wording that is free to change.
import '../support/setup.ts';
import 'mintmark';
import 'mintmark/currencies';
import fc from 'fast-check';
import { runSuites } from './runner.js';

fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

runSuites([
  () => import('../core/money/money.test.ts'),
  () => import('../core/money/currency.test.ts'),
  () => import('../core/money/accepted.test.ts'),
  () => import('../core/money/allocation.test.ts'),
  () => import('../core/money/amount-factories.test.ts'),
  () => import('../core/money/sum.test.ts'),
  () => import('../core/conversion/conversion-rate.test.ts'),
  () => import('../core/conversion/day.test.ts'),
  () => import('../core/number/numeric.test.ts'),
  () => import('../core/number/foreign-numbers.test.ts'),
  () => import('../core/errors/details.test.ts'),
  () => import('../core/number/fraction-text.test.ts'),
  () => import('../core/number/lowest-terms.test.ts'),
  () => import('../core/number/weights.test.ts'),
  () => import('../core/number/value.test.ts'),
  () => import('../core/number/short-text.test.ts'),
  () => import('../core/number/selection.test.ts'),
  () => import('../core/number/integer.test.ts'),
  () => import('../core/number/quick-scaling.test.ts'),
  () => import('../core/number/fraction.test.ts'),
  () => import('../core/money/currency-table.test.ts'),
  () => import('../core/money/meanings.test.ts'),
  () => import('../core/money/shipped.test.ts'),
  () => import('../core/number/percent.test.ts'),
  () => import('../core/conversion/quotes.test.ts'),
  () => import('../core/money/damaged-copies.test.ts'),
  () => import('../core/errors/errors.test.ts'),
  () => import('../core/errors/keys.test.ts'),
  () => import('../core/errors/remedies.test.ts'),
  () => import('../core/conversion/between.test.ts'),
  () => import('../core/money/limit-decimals.test.ts'),
  // These test the domain's algorithms on integers.
  () => import('../domain/allocation/adding-up.test.ts'),
  () => import('../domain/invoice/sales-tax.test.ts'),
  () => import('../domain/allocation/allocate-capped.test.ts'),
  () => import('../domain/pricing/fee.test.ts'),
  () => import('../core/number/ratio.test.ts'),
  () => import('../core/money/role-set.test.ts'),
  () => import('../core/money/subunit-codes.test.ts'),
  () => import('../core/money/laws.test.ts'),
]).catch((error) => {
  // For an uncaught error, Node prints the whole line of the bundle, and Stryker would keep that for each mutant.
  console.error(String(error).slice(0, 500));
  process.exit(1);
});
