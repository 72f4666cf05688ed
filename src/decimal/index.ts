export { compound } from './compound.js';
export { FixedDecimal, type FixedDecimalOptions } from './fixed-decimal.js';
export { linearRegression, type RegressionLine } from './linear-regression.js';
export type { ScalingPolicy } from './step.js';
export { toDecimal } from './to-decimal.js';
