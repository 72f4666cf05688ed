import { describeUnknownKey, fieldsOf } from '../../core/errors/arguments.js';
import { attempt } from '../../core/errors/attempt.js';
import { markOf } from '../../core/marks/mark.js';
import { invalidArgument, type MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { damagedCopy, isDamagedCopy } from '../../core/money/checks/damage.js';
import { outcomeOf, type Fault, type JsonSchema, type Outcome, type Reader } from './schema.js';

/**
 * A function that reads one field. It records a `MoneyError` as a fault of that field, and then returns `undefined`.
 */
export type FieldReader = <T>(name: string, read: (value: unknown) => T) => T | undefined;

/** A description of the object that a reader expects. */
export interface Shape<Value> {
  /** An example of the object, for use in messages. */
  readonly example: string;
  readonly jsonSchema: JsonSchema;
  readonly keys: readonly string[];
  /** Returns a more helpful error for a particular unknown key, or `undefined` to use the general one. */
  readonly strayKey?: (key: string) => MoneyError | undefined;
  /** Checks and returns one of Mintmark's own values, such as an amount, that was given in place of its JSON. */
  readonly adopt: (value: object) => Value;
}

/** The fields of an object that have not been checked yet. */
export type Fields = Readonly<Record<string, unknown>>;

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
      if (Object.prototype.toString.call(json) !== '[object Object]')
        return { faults: [{ error: notAnObject(json, shape.example), path: [] }] };

      const fields = fieldsOf(json);
      const stray = Object.keys(fields).find((key) => !shape.keys.includes(key) && fields[key] !== undefined);
      if (stray === undefined) return readFields(fields);
      const error =
        shape.strayKey?.(stray) ??
        invalidArgument('key', stray, describeUnknownKey(stray, shape.keys, 'object'));
      return { faults: [{ error, path: [stray] }] };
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

/** Returns the error for a value that is given where an object like the `example` is needed. */
export function notAnObject(value: unknown, example: string): MoneyError {
  const problem = `The value must be an object such as ${example}, not ${show(value)}.`;
  const message =
    typeof value === 'string' ? `${problem} If the text is JSON, call JSON.parse on it first.` : problem;
  return invalidArgument('value', value, message);
}
