import { describe } from 'vitest';
import { itChecks } from '../tester.js';

const FEES = `import { allocateCapped, Fee } from 'mintmark/domain';
const card = Fee.of({ percent: Percent.of('2.9'), fixed: a }), commission = Fee.of({ percent: Percent.of(15) });`;
const withFees = (...cases) => cases.map((code) => `${FEES} ${code}`);

describe.each([
  [
    'no-rounding',
    'allocateCapped(a, list, list)',
    'rounding',
    ['card.on(a)', 'card.grossUp(a)', 'commission.on(usd)', 'commission.grossUp(a)'],
  ],
  [
    'no-ignored-result',
    'export const fee = card.on(a);',
    'ignored',
    ['card.grossUp(a);', 'commission.on(a);'],
  ],
  [
    'no-money-operators',
    'card.equals(commission)',
    'compare',
    ['card.on(a) > b', 'commission.grossUp(a) === b'],
  ],
])('%s on fees', (rule, right, message, wrong) => {
  itChecks(rule, { passes: withFees(right), reports: { [message]: withFees(...wrong) } });
});
