import type { SqlValueOf } from '../sql/columns/storage.js';

type SqlValue = SqlValueOf[keyof SqlValueOf];

/** The size of the record, which is 32 KiB. */
const BITS = 2 ** 18;

/**
 * A record of the values that a column has handed to its driver. TypeORM overwrites the money in a find operator with
 * such a value, and passes that to the column when the operator is used again. The record tells it from a bare number.
 *
 * It keeps one bit for each hash, as a Bloom filter does. So it never grows, and it never forgets a value, however
 * long an operator lives. In return it may claim a value that it has not seen, more often as it fills up.
 */
export class WrittenValues {
  private readonly bits = new Uint8Array(BITS / 8);

  /** Records a value. */
  add(value: SqlValue): void {
    const bit = hash(value);
    this.bits[bit >> 3] = (this.bits[bit >> 3] ?? 0) | (1 << (bit & 7));
  }

  /** Whether the value may have been recorded. It is true for every value that was. */
  mayHave(value: SqlValue): boolean {
    const bit = hash(value);
    return ((this.bits[bit >> 3] ?? 0) & (1 << (bit & 7))) !== 0;
  }
}

/** FNV-1a of the value's text, reduced to the number of a bit. */
function hash(value: SqlValue): number {
  const text = String(value);
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return (state >>> 0) % BITS;
}
