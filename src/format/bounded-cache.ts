/** Remembers the values of the most recent keys. Locales often come from requests, so there is no end to them. */
export class BoundedCache<Value> {
  readonly #values = new Map<string, Value>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The value for the key, made now unless it is remembered. */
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

/** A bounded cache for each owner, such as a currency, which lives no longer than its owner. */
export class OwnedCache<Value> {
  readonly #caches = new WeakMap<object, BoundedCache<Value>>();

  /** The owner's value for the key, made now unless it is remembered. */
  get(owner: object, key: string, make: () => Value): Value {
    let cache = this.#caches.get(owner);
    if (!cache) this.#caches.set(owner, (cache = new BoundedCache(100)));
    return cache.get(key, make);
  }
}
