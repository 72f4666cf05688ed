import { attempt } from '../errors/attempt.js';
import type { MoneyError } from '../errors/money-error.js';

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

/** One fault, with the keys that lead to it. */
export interface Fault {
  readonly error: MoneyError;
  readonly path: readonly string[];
}

/** A value, which may be used only if there are no faults. */
export interface Outcome<Value> {
  readonly value?: Value | undefined;
  readonly faults: readonly Fault[];
}

/** The part of a schema that others can be built from. */
export interface Reader<Value> {
  readonly jsonSchema: JsonSchema;
  readonly read: (json: unknown) => Outcome<Value>;
}

/** The result of the action, or its `MoneyError` as a fault of the whole value. */
export function outcomeOf<Value>(action: () => Value): Outcome<Value> {
  const result = attempt(() => ({ value: action() }));
  return result.ok
    ? { value: result.value.value, faults: [] }
    : { faults: [{ error: result.error, path: [] }] };
}

/** The public schema of a reader. */
export function schemaOf<Value, Json>(reader: Reader<Value>): Schema<Value, Json> {
  const jsonSchema = (): JsonSchema => JSON.parse(JSON.stringify(reader.jsonSchema)) as JsonSchema;
  return {
    parse(json: unknown): Value {
      const { value, faults } = reader.read(json);
      if (faults[0]) throw faults[0].error;
      return value as Value;
    },
    jsonSchema: jsonSchema(),
    '~standard': {
      version: 1,
      vendor: 'mintmark',
      validate(json) {
        const { value, faults } = reader.read(json);
        if (faults.length === 0) return { value: value as Value };
        return { issues: faults.map(({ error, path }) => ({ message: error.message, path })) };
      },
      // A value turns back into the same JSON.
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    },
  };
}
