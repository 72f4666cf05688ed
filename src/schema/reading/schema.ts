import { attempt } from '../../core/errors/attempt.js';
import type { MoneyError } from '../../core/errors/money-error.js';

/** A JSON Schema that drafts 7 and 2020-12 and OpenAPI 3 all read alike. */
export type JsonSchema = Record<string, unknown>;

/**
 * One problem with a value. The `path` lists the keys that lead to it, so that a form can show it at the right field.
 */
type SchemaIssue = {
  readonly message: string;
  readonly path: readonly string[];
};

/** Returns the JSON Schema, which is the same for every `target`. */
type Converter = (options?: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/**
 * A schema that reads a value from its JSON. It implements Standard Schema, so frameworks and form libraries accept it
 * without an adapter. Unless it is given, `Json` is what the value's `toJSON` returns.
 */
export interface Schema<Value, Json = Value extends { toJSON(): infer Written } ? Written : unknown> {
  /**
   * Reads the value from its JSON, and never rounds. A value that is already of the right kind and currency is returned
   * as it is. If the JSON has several problems, the error for the first one is thrown.
   *
   * @throws `INVALID_ARGUMENT` if the JSON has the wrong shape, an unknown key, or a field with an invalid value.
   * @throws `INVALID_AMOUNT` if an amount or another number is not text, or cannot be read.
   * @throws `INEXACT` if an amount has more decimals than its kind of money holds.
   * @throws `CURRENCY_MISMATCH` if the currency is not the one that the schema accepts.
   * @throws `UNKNOWN_CURRENCY` if the currency is not in the set that the schema accepts.
   * @throws `KIND_MISMATCH` if the value is another kind of money, or was damaged by being copied field by field.
   * @throws `INVALID_RATE` if a conversion rate is invalid.
   * @throws `DIVISION_BY_ZERO` if a number, such as a percentage, is a fraction whose denominator is zero.
   * @throws `LIMIT_EXCEEDED` if a number is too long, or its exponent is too large.
   */
  parse(json: unknown): Value;
  /** The JSON Schema of the input, for use in OpenAPI documents. */
  readonly jsonSchema: Record<string, unknown>;
  /** The properties that the Standard Schema and Standard JSON Schema specifications require. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'mintmark';
    readonly validate: (
      json: unknown,
    ) => { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    readonly types?: { readonly input: Json; readonly output: Value } | undefined;
  };
}

/** One fault, with the keys that lead to it. */
export interface Fault {
  readonly error: MoneyError;
  readonly path: readonly string[];
}

/** The result of reading a value. The `value` may be used only if there are no faults. */
export interface Outcome<Value> {
  readonly value?: Value | undefined;
  readonly faults: readonly Fault[];
}

/** The part of a schema that others can be built from. */
export interface Reader<Value> {
  readonly jsonSchema: JsonSchema;
  readonly read: (json: unknown) => Outcome<Value>;
}

/** Runs the action and returns its result. A `MoneyError` is returned as a fault of the whole value. */
export function outcomeOf<Value>(action: () => Value): Outcome<Value> {
  const result = attempt(() => ({ value: action() }));
  return result.ok
    ? { value: result.value.value, faults: [] }
    : { faults: [{ error: result.error, path: [] }] };
}

/** Wraps a reader in the public `Schema` interface. */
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
      // A value is written as the same JSON that it is read from, so the input and the output have one schema.
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    },
  };
}
