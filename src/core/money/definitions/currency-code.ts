/** Whether the value can be a currency's code. */
export function isCurrencyCode(value: unknown): value is string {
  return typeof value === 'string' && /^[a-z\d][\w.-]{0,31}$/i.test(value);
}

/**
 * The form in which codes are compared, so that `gbp` and `Gbp` both find GBP. Two capitals followed by a small letter
 * stay as they are: in market data `GBp` means pence and `ZAc` means cents, which are a hundredth of GBP and ZAR.
 */
export function normalizeCode(code: string): string {
  return isSubunitCode(code) ? code : code.toUpperCase();
}

/** Whether the code is spelled as market data spells a subunit, such as `GBp` for pence. */
export function isSubunitCode(code: string): boolean {
  return /^[A-Z]{2}[a-z]$/.test(code);
}

/** A sentence to append to the refusal of a code, where it looks like that of a subunit. Otherwise it is empty. */
export function subunitWarning(code: unknown): string {
  return typeof code === 'string' && isSubunitCode(code)
    ? ` ${code} is not read as ${code.toUpperCase()}, because such a code names a subunit, as GBp names pence.`
    : '';
}
