/**
 * A list that only grows, and whose items can be found by their id. Appending returns a new log and leaves the old one
 * as it was. It takes constant time, because a log shares its storage with the logs that grew from it.
 */
export class Log<Item extends { readonly id: string }> implements Iterable<Item> {
  readonly length: number;
  readonly #items: Item[];
  readonly #positions: Map<string, number>;

  private constructor(items: Item[], positions: Map<string, number>) {
    this.length = items.length;
    this.#items = items;
    this.#positions = positions;
  }

  /** Makes a log of items whose ids differ. */
  static of<Item extends { readonly id: string }>(items: readonly Item[]): Log<Item> {
    return new Log([...items], new Map(items.map(({ id }, position) => [id, position])));
  }

  get last(): Item | undefined {
    return this.#items[this.length - 1];
  }

  find(id: Item['id']): Item | undefined {
    const position = this.#positions.get(id) ?? this.length;
    return position < this.length ? this.#items[position] : undefined;
  }

  /** Adds an item whose id is new. */
  append(item: Item): Log<Item> {
    // If another log has already grown from this one, the shared storage is taken, and this one needs a copy.
    if (this.#items.length > this.length) return Log.of([...this, item]);
    this.#positions.set(item.id, this.#items.push(item) - 1);
    return new Log(this.#items, this.#positions);
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#items.slice(0, this.length).values();
  }
}
