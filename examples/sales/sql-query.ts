/** A row, or an object in a column of JSON. */
export type Row = Readonly<Record<string, unknown>>;

/** Runs one statement with your driver, and returns its rows. */
export type Query = (sql: string, parameters: (string | number | null)[]) => Promise<readonly Row[]>;

/** Reads a column that holds a list of objects as JSON. */
export function listIn<Item>(column: unknown, read: (item: Row) => Item): Item[] {
  const list: unknown = JSON.parse(String(column));
  if (Array.isArray(list)) return list.map(read);
  throw new TypeError(`A stored list of lines was expected, not ${String(column)}.`);
}
