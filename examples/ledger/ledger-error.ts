/** A request that breaks a rule of the ledger. Nothing was booked. */
export class LedgerError extends Error {
  override readonly name: string = 'LedgerError';
}
