import { markOf } from '../core/marks/mark.js';

const MARKS_WITH_EQUALS: readonly unknown[] = [
  'rounded',
  'precise',
  'exact',
  'rate',
  'ratio',
  'percent',
  'currency',
];

/**
 * Compares two values as an equality tester for Jest and Vitest. It makes `toEqual` and related matchers compare
 * amounts, rates, ratios, percentages and currencies with their own `equals`, at any depth. For other values it returns `undefined`,
 * which leaves the decision to the test framework.
 *
 * @example
 * expect.addEqualityTesters([moneyEquality]);
 */
export function moneyEquality(actual: unknown, expected: unknown): boolean | undefined {
  if (!hasEquals(actual) || !hasEquals(expected)) return undefined;
  return markOf(actual) === markOf(expected) && actual.equals(expected);
}

function hasEquals(value: unknown): value is { equals(other: unknown): boolean } {
  return MARKS_WITH_EQUALS.includes(markOf(value));
}
