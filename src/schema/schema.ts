import { fieldsOf } from '../errors/arguments.js';
import { attempt } from '../errors/attempt.js';
import { describeNearMiss, meaningsOf, type KnownKeys } from '../errors/keys.js';
import { markOf } from '../errors/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { damagedCopy, isDamagedCopy } from '../money/damage.js';

/** A JSON Schema that drafts 7 and 2020-12 and OpenAPI 3 all read alike. */
export type JsonSchema = Record<string, unknown>;

/** One fault in a value, at a path that a form can show. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: readonly string[];
}

/** Reads a value from its JSON. It is a Standard Schema, so frameworks and form libraries take it as it is. */
export interface Schema<Value, Json> {
  /**
   * Reads the value from its JSON, and never rounds. A value that is already of the right kind and currency is
   * returned as it is.
   *
   * @throws The `MoneyError` of the first fault.
   */
  parse(json: unknown): Value;
  /** The JSON that it takes, for OpenAPI. */
  readonly jsonSchema: JsonSchema;
  /** What Standard Schema and Standard JSON Schema ask for. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'mintmark';
    readonly validate: (
      json: unknown,
    ) => { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };
    readonly jsonSchema: { readonly input: () => JsonSchema; readonly output: () => JsonSchema };
    readonly types?: { readonly input: Json; readonly output: Value } | undefined;
  };
}

/** Reads one field. A `MoneyError` is noted as that field's fault, and then the result is `undefined`. */
export type FieldReader = <T>(name: string, read: (value: unknown) => T) => T | undefined;

/** The shape of an object, and how to make a value from its fields. */
export interface Shape<Value> {
  /** How a message names it. */
  readonly example: string;
  readonly jsonSchema: JsonSchema & { readonly properties: JsonSchema };
  /** The keys, with the other names that people give them. */
  readonly keys: KnownKeys;
  /** The error for a key that the object must not have, where there is more to say than that. */
  readonly strayKey?: (key: string) => MoneyError | undefined;
  /** Checks a value that Mintmark made, which is given in place of its JSON. */
  readonly adopt: (value: object) => Value;
  readonly read: (field: FieldReader) => Value | undefined;
}

interface Fault {
  readonly error: MoneyError;
  readonly path: readonly string[];
}

/** The schema of a shape. An unknown key is refused: a `scale` or `exponent` that was ignored would change the amount. */
export function schemaOf<Value, Json>(shape: Shape<Value>): Schema<Value, Json> {
  const jsonSchema = (): JsonSchema =>
    JSON.parse(
      JSON.stringify({ type: 'object', ...shape.jsonSchema, additionalProperties: false }),
    ) as JsonSchema;
  return {
    parse(json: unknown): Value {
      const { value, faults } = read(shape, json);
      if (faults[0]) throw faults[0].error;
      return value as Value;
    },
    jsonSchema: jsonSchema(),
    '~standard': {
      version: 1,
      vendor: 'mintmark',
      validate(json) {
        const { value, faults } = read(shape, json);
        if (faults.length === 0) return { value: value as Value };
        return { issues: faults.map(({ error, path }) => ({ message: error.message, path })) };
      },
      // A value turns back into the same JSON.
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    },
  };
}

function read<Value>(shape: Shape<Value>, json: unknown): { value?: Value | undefined; faults: Fault[] } {
  if (markOf(json) || isDamagedCopy(json)) {
    const adopted = attempt(() => {
      if (isDamagedCopy(json)) throw damagedCopy();
      return shape.adopt(fieldsOf(json));
    });
    return adopted.ok
      ? { value: adopted.value, faults: [] }
      : { faults: [{ error: adopted.error, path: [] }] };
  }
  if (Object.prototype.toString.call(json) !== '[object Object]') {
    const advice = typeof json === 'string' ? ' (call JSON.parse on text first)' : '';
    return {
      faults: [
        { error: invalidArgument('value', json, `an object such as ${shape.example}${advice}`), path: [] },
      ],
    };
  }

  const fields = fieldsOf(json);
  const known = Object.keys(shape.keys);
  const stray = Object.keys(fields).find((key) => !known.includes(key));
  if (stray !== undefined) {
    const error = shape.strayKey?.(stray) ?? unknownKey(stray, shape.keys);
    return { faults: [{ error, path: [stray] }] };
  }

  const faults: Fault[] = [];
  const value = shape.read((name, readField) => {
    const result = attempt(() => readField(fields[name]));
    if (!result.ok) faults.push({ error: result.error, path: [name] });
    return result.ok ? result.value : undefined;
  });
  return { value, faults };
}

function unknownKey(given: string, keys: KnownKeys): MoneyError {
  const [meant] = meaningsOf(given, keys);
  if (meant === undefined) return invalidArgument('key', given, `one of ${Object.keys(keys).join(', ')}`);
  const message = describeNearMiss({ given, meant }, 'the value');
  return new MoneyError('INVALID_ARGUMENT', message, { argument: 'key', value: show(given) });
}
