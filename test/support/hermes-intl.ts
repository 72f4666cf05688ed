/**
 * The `Intl` of Hermes on iOS, simulated from its documentation (doc/IntlAPIs.md) with this engine's locale data. It
 * has no `Locale`, `DisplayNames`, `supportedValuesOf` or `formatToParts`, ignores three options, and reads floats.
 */
export function hermesIntl({ Collator, DateTimeFormat, NumberFormat, getCanonicalLocales }) {
  function LimitedNumberFormat(locale, options = {}) {
    const ignored = { notation: undefined, compactDisplay: undefined, signDisplay: undefined };
    const full = new NumberFormat(locale, { ...options, ...ignored });
    return { format: (value) => full.format(Number(value)), resolvedOptions: () => full.resolvedOptions() };
  }
  LimitedNumberFormat.supportedLocalesOf = NumberFormat.supportedLocalesOf;
  return { Collator, DateTimeFormat, NumberFormat: LimitedNumberFormat, getCanonicalLocales };
}
