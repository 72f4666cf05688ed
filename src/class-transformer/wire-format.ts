import { Exclude, Expose, Transform, TransformationType } from 'class-transformer';
import { fieldsOf } from '../core/errors/arguments.js';
import { markOf } from '../core/marks/mark.js';
import { chooseType } from './choose-type.js';
import { placeholderClass } from './original-value.js';

/** The keys of a value's wire format, and the fields that hold it in memory. */
interface Layout {
  readonly wireKeys: readonly string[];
  readonly fields: readonly string[];
}

const RATE_KEYS = ['source', 'target', 'factor', 'date', 'provider'];

const LAYOUTS = new Map<unknown, Layout>([
  ['rounded', { wireKeys: ['amount', 'currency'], fields: ['currency', 'units'] }],
  ['precise', { wireKeys: ['preciseAmount', 'currency'], fields: ['currency', 'units'] }],
  ['exact', { wireKeys: ['exactAmount', 'currency'], fields: ['currency', 'ratio'] }],
  ['rate', { wireKeys: RATE_KEYS, fields: RATE_KEYS }],
]);

/** class-transformer would run a transform twice if a class were decorated twice. */
const decorated = new WeakSet<object>();

/** Whether the value is an amount or a conversion rate, from any copy of the package. */
export function hasWireFormat(value: unknown): value is { toJSON(): object } {
  return LAYOUTS.has(markOf(value));
}

/**
 * Decorates the class of an amount or a rate, given an instance or its prototype. A plain object made from it then
 * holds the wire format, and a copy shares the original's fields. Any other value is ignored.
 */
export function decorateClassOf(value: unknown): void {
  const layout = LAYOUTS.get(markOf(value));
  if (!layout) return;
  const owner = (value as object).constructor;
  if (decorated.has(owner)) return;
  decorated.add(owner);

  const prototype = owner.prototype as object;
  Exclude()(owner);
  for (const key of new Set([...layout.wireKeys, ...layout.fields])) {
    const options = { toPlainOnly: layout.wireKeys.includes(key), toClassOnly: layout.fields.includes(key) };
    Expose(options)(prototype, key);
    chooseType(owner, key, placeholderClass);
    Transform(({ obj, type }) => {
      // JSON must never fill an amount's fields: only a schema checks them.
      if (!hasWireFormat(obj)) return undefined;
      return fieldsOf(type === TransformationType.CLASS_TO_PLAIN ? obj.toJSON() : obj)[key];
    })(prototype, key);
  }
}

/**
 * Writes the wire format for the values of a `Map`. class-transformer looks up their decorators on `Map`, and not on
 * their own class. These decorators change nothing for a value that is not an amount or a rate.
 */
export function decorateMapValues(): void {
  if (decorated.has(Map)) return;

  // `@Expose` would add the amount's key to every object in a Map. A type function can add it to amounts alone.
  chooseType(Map, 'currency', ({ object, newObject }) => {
    if (!hasWireFormat(object) || newObject instanceof Map) return;
    Object.assign(newObject, object.toJSON());
    for (const key of Object.keys(object)) {
      if (!(key in newObject)) Object.defineProperty(newObject, key, { writable: true, enumerable: false });
    }
  });
  for (const key of new Set([...LAYOUTS.values()].flatMap(({ fields }) => fields))) {
    Transform(({ obj, value }): unknown => (hasWireFormat(obj) ? fieldsOf(obj.toJSON())[key] : value), {
      toPlainOnly: true,
    })(Map.prototype, key);
  }
  decorated.add(Map);
}
