import { isMoneyError } from 'mintmark';

/** A fault in a user's file. Its message says what to change. */
export class InputError extends Error {}

/** Whether the user can fix this, so that it deserves one line and no stack trace. */
export function isUsersToFix(error: unknown): error is Error {
  if (error instanceof InputError || isMoneyError(error)) return true;
  return (
    error instanceof Error &&
    'code' in error &&
    ('syscall' in error || /^(?:ERR_PARSE_ARGS|CSV)_/.test(String(error.code)))
  );
}
