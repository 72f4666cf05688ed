import { fieldsOf } from '../errors/arguments.js';
import { attempt } from '../errors/attempt.js';
import { describeNearMiss, meaningsOf, type KnownKeys } from '../errors/keys.js';
import { markOf } from '../marks/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { damagedCopy, isDamagedCopy } from '../money/checks/damage.js';
import { outcomeOf, type Fault, type JsonSchema, type Outcome, type Reader } from './schema.js';

/** Reads one field. A `MoneyError` is noted as that field's fault, and then the result is `undefined`. */
export type FieldReader = <T>(name: string, read: (value: unknown) => T) => T | undefined;

/** The keys of an object, and what to do with one of Mintmark's own values in its place. */
export interface Shape<Value> {
  /** How a message shows the object. */
  readonly example: string;
  readonly jsonSchema: JsonSchema;
  /** The keys, with the other names that people give them. */
  readonly keys: KnownKeys;
  /** The error for a key that the object must not have, where there is more to say than that. */
  readonly strayKey?: (key: string) => MoneyError | undefined;
  /** Checks a value that Mintmark made, which is given in place of its JSON. */
  readonly adopt: (value: object) => Value;
}

type Fields = Readonly<Record<string, unknown>>;

/** Reads an object. An unknown key is refused, because ignoring a `scale` or an `exponent` would change the amount. */
export function objectReader<Value>(
  shape: Shape<Value>,
  readFields: (fields: Fields) => Outcome<Value>,
): Reader<Value> {
  return {
    jsonSchema: { type: 'object', ...shape.jsonSchema, additionalProperties: false },
    read(json) {
      if (isDamagedCopy(json)) return { faults: [{ error: damagedCopy(), path: [] }] };
      if (markOf(json)) return outcomeOf(() => shape.adopt(fieldsOf(json)));
      if (Object.prototype.toString.call(json) !== '[object Object]') {
        const advice = typeof json === 'string' ? ' (call JSON.parse on text first)' : '';
        const error = invalidArgument('value', json, `an object such as ${shape.example}${advice}`);
        return { faults: [{ error, path: [] }] };
      }

      const fields = fieldsOf(json);
      const stray = Object.keys(fields).find((key) => !Object.hasOwn(shape.keys, key));
      if (stray === undefined) return readFields(fields);
      return { faults: [{ error: shape.strayKey?.(stray) ?? unknownKey(stray, shape.keys), path: [stray] }] };
    },
  };
}

/** Reads fields one after another, so that each can depend on those before it. */
export function fieldByField<Value>(
  read: (field: FieldReader) => Value | undefined,
): (fields: Fields) => Outcome<Value> {
  return (fields) => {
    const faults: Fault[] = [];
    const value = read((name, readField) => {
      const result = attempt(() => readField(fields[name]));
      if (!result.ok) faults.push({ error: result.error, path: [name] });
      return result.ok ? result.value : undefined;
    });
    return { value, faults };
  };
}

function unknownKey(given: string, keys: KnownKeys): MoneyError {
  const [meant] = meaningsOf(given, keys);
  if (meant === undefined) return invalidArgument('key', given, `one of ${Object.keys(keys).join(', ')}`);
  const message = describeNearMiss({ given, meant }, 'the value');
  return new MoneyError('INVALID_ARGUMENT', message, { argument: 'key', value: show(given) });
}
