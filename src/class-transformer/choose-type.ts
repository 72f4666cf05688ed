import { Type } from 'class-transformer';
import { MoneyError } from '../errors/money-error.js';

/** The object that class-transformer is reading, and the one that it is filling. */
export interface Step {
  readonly object: object;
  readonly newObject: object;
}

/**
 * Applies `@Type` to a property, and hides the type that the compiler recorded for it. Some compilers record the
 * function `RoundedEUR`, which class-transformer would call with `new` when a request holds an array.
 */
export function chooseType(owner: object, key: string, choose: (step: Step) => unknown): void {
  if (!('getMetadata' in Reflect)) {
    throw new MoneyError(
      'INVALID_ARGUMENT',
      'class-transformer needs the package reflect-metadata. Import it at the start of your program.',
      { argument: 'Reflect.getMetadata', value: 'undefined' },
    );
  }
  const standIn: unknown = { constructor: owner };
  Type((step) => choose(step as Step) as ObjectConstructor)(standIn as object, key);
}
