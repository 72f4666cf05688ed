import { Type } from 'class-transformer';
import { checkRequirements } from './requirements.js';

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
  checkRequirements();
  const standIn: unknown = { constructor: owner };
  Type((step) => choose(step as Step) as ObjectConstructor)(standIn as object, key);
}
