import { isMoneyError } from 'mintmark';
import { InvalidRecord } from '../../legacy/translator.js';
import { InvalidSale } from '../../reporting/invalid-sale.js';
import { InvalidOrder } from '../../sales/invalid-order.js';
import { SheetError } from './sheet/sheet-error.js';

/** Whether the user can fix this, so that it deserves one line and no stack trace. */
export function isUsersToFix(error: unknown): error is Error {
  if (
    isMoneyError(error) ||
    [SheetError, InvalidOrder, InvalidRecord, InvalidSale].some((kind) => error instanceof kind)
  )
    return true;
  return (
    error instanceof Error &&
    'code' in error &&
    ('syscall' in error || /^(?:ERR_PARSE_ARGS|CSV)_/.test(String(error.code)))
  );
}
