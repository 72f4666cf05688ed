/**
 * A cache that keeps only the most recently added keys. Locales often come from requests, so without a limit it could
 * grow forever.
 */
export class BoundedCache<Value> {
  readonly #values = new Map<string, Value>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** Returns the cached value for the key, and calls `make` if there is none. */
  get(key: string, make: () => Value): Value {
    let value = this.#values.get(key);
    if (value === undefined) {
      this.#values.set(key, (value = make()));
      const [oldest = key] = this.#values.keys();
      if (this.#values.size > this.#capacity) this.#values.delete(oldest);
    }
    return value;
  }
}
