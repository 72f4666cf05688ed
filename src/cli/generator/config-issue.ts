import * as core from 'zod/v4/core';
import type { MoneyError } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';
import { configError } from './config-error.js';

/** Returns the error for the first of a config's faults, or for an unknown key, because it explains a missing one. */
export function errorOf(issues: readonly core.$ZodIssue[], parents: readonly PropertyKey[] = []): MoneyError {
  const issue = issues.reduce((first, each) => (each.code === 'unrecognized_keys' ? each : first));
  const { input, message } = issue;
  const path = [...parents, ...issue.path];
  const field = core.toDotPath(path);

  // The only choice is between a currency as text and as an object.
  if (issue.code === 'invalid_union')
    return errorOf(issue.errors[typeof input === 'string' ? 0 : 1] ?? [], path);
  if (issue.code === 'unrecognized_keys')
    return configError(field, issue.keys[0], `${showText(issue.keys[0])} is not a field. ${message}`);
  if (input === undefined) return configError(field, input, `This field is missing. ${message}`);
  const isEmptyList = issue.code === 'too_small' && Array.isArray(input);
  const problem = isEmptyList ? 'The list is empty.' : `The value cannot be ${showText(input)}.`;
  return configError(field, input, `${problem} ${message}`);
}
