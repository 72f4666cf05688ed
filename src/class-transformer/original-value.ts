import { Exclude, Expose } from 'class-transformer';
import { chooseType } from './choose-type.js';

// class-transformer rebuilds a value before it calls a transform. That drops some keys of a request, throws on others,
// and damages an amount. So it is told to build an empty placeholder, which is then exchanged for the original.

const originals = new WeakMap<object, object>();
let placeholder: object | undefined;

/** Returns the class to name in `@Type`, so that class-transformer does not look inside an object. */
export function placeholderClass(): object {
  return (placeholder ??= definePlaceholder());
}

/** Returns the value as it was before class-transformer replaced its objects with placeholders. */
export function originalOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(originalOf);
  if (typeof value !== 'object' || value === null) return value;
  const original = originals.get(value) ?? value;
  originals.delete(value);
  return original;
}

function definePlaceholder(): object {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It exists only to carry decorators.
  class Placeholder {}
  Exclude()(Placeholder);
  // class-transformer asks for the type of an exposed method, but never overwrites the method.
  Expose()(Placeholder.prototype, 'toString');
  chooseType(Placeholder, 'toString', ({ object, newObject }) => {
    originals.set(newObject, object);
  });
  return Placeholder;
}
