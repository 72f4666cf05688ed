/**
 * A parameter that takes the record `Shape`, and no other key. The compiler infers `Keys` from the argument. By itself it
 * finds a surplus key only in an object literal, and not in a row or in the result of `map`.
 *
 * @hidden
 */
export type KnownKeys<Shape, Keys extends PropertyKey> = [Keys] extends [keyof Shape]
  ? Shape
  : { readonly [Key in Keys]?: Key extends keyof Shape ? unknown : UnknownKey<Key> | undefined } & Shape;

type UnknownKey<Key> = `${Key & string} is not a known key: rename it, or drop it if it changes no amount`;
