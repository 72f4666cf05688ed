/** What the catalogue knows of one currency. */
export interface CatalogueEntry {
  readonly code: string;
  readonly name: string;
  /** The decimals of the minor unit. It is missing where ISO 4217 gives no minor unit, as for gold. */
  readonly exponent?: number;
  readonly numeric?: string;
  readonly symbol?: string;
  readonly cashStep?: string;
  readonly withdrawn?: true;
}
