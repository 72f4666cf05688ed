/** A request that breaks a rule of Billing. Whatever it was asked of stays as it was. */
export class BillingError extends Error {
  override readonly name = 'BillingError';
}
