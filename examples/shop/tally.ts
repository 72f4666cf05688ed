const EXAMPLES_KEPT = 3;

/** Counts orders, and remembers the first few of them. */
export class Tally {
  count = 0;
  readonly #examples: string[] = [];

  add(reference: string): void {
    if (this.count++ < EXAMPLES_KEPT) this.#examples.push(reference);
  }

  /** Says, for example, "2 cleared (A-1, A-2)". */
  describe(state: string): string {
    return `${this.count} ${state} (${this.#examples.join(', ')}${this.count > EXAMPLES_KEPT ? ', …' : ''})`;
  }
}
