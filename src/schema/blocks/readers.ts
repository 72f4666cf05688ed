import { checkDay } from '../../core/conversion/day.js';
import { markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { escapeControls, show } from '../../core/errors/show.js';
import { MAX_TEXT_LENGTH } from '../../core/number/limits.js';
import { invalidAmount } from '../../core/number/numeric.js';
import { Percent } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { notAnObject, objectReader } from '../reading/object-reader.js';
import { outcomeOf, type Fault, type JsonSchema, type Outcome, type Reader } from '../reading/schema.js';

/**
 * The reader of one field of a building block, such as a `Fee` or a `Tax`. A field is required unless `isOptional` is
 * set.
 */
export type Field<Value> = Reader<Value> & { readonly isOptional?: true };

/** How a building block is read. */
export interface Block<Values, Value> {
  readonly fields: { readonly [Key in keyof Values]: Field<Values[Key]> };
  /** Makes the block, and refuses fields that do not fit together. */
  readonly make: (values: Values) => Value;
  /** The mark of the block's class, whose instances are accepted in place of their JSON. */
  readonly mark?: Mark;
  /** Refuses an instance that is in another currency or unit. */
  readonly check?: (value: Value) => void;
}

/** Reads an object whose fields each have a reader. */
export function blockReader<Values, Value>({
  fields,
  make,
  mark,
  check,
}: Block<Values, Value>): Reader<Value> {
  const entries = Object.entries<Field<unknown>>(fields);
  const required = entries.filter(([, { isOptional }]) => !isOptional).map(([key]) => key);
  const example = `{ ${required.join(', ')} }`;
  return objectReader(
    {
      example,
      jsonSchema: {
        properties: Object.fromEntries(entries.map(([key, { jsonSchema }]) => [key, jsonSchema])),
        required,
      },
      keys: Object.keys(fields),
      adopt(value: object): Value {
        if (markOf(value) !== mark) throw notAnObject(value, example);
        check?.(value as Value);
        return value as Value;
      },
    },
    (json) =>
      combine(
        entries.map(([key, field]) => [key, field.read(json[key])]),
        (values) => make(Object.fromEntries(entries.map(([key], index) => [key, values[index]])) as Values),
      ),
  );
}

/** Each fault holds an error with its stack, so a long list of them would take far more memory than its JSON. */
const MAX_FAULTS = 100;

/** Reads an array, and stops after a hundred faults. */
export function listOf<Value>(item: Reader<Value>): Reader<Value[]> {
  return {
    jsonSchema: { type: 'array', items: item.jsonSchema },
    read(json) {
      if (!Array.isArray(json)) {
        const error = invalidArgument('value', json, `The value must be an array, not ${show(json)}.`);
        return { faults: [{ error, path: [] }] };
      }
      const items: [string, Outcome<Value>][] = [];
      let faults = 0;
      for (let index = 0; index < json.length && faults < MAX_FAULTS; index++) {
        const outcome = item.read(json[index]);
        items.push([String(index), outcome]);
        faults += outcome.faults.length;
      }
      return combine(items, (values) => values);
    },
  };
}

/** Lets a field be left out, or be `null` as in a database row. */
export function optional<Value>(reader: Reader<Value>): Field<Value | undefined> {
  return { ...reader, isOptional: true, read: (json) => (json == null ? { faults: [] } : reader.read(json)) };
}

/** Reads one of some fixed values. */
export function oneOf<const Value extends string | boolean>(choices: readonly Value[]): Reader<Value> {
  return scalar({ enum: choices }, (json) => {
    if (choices.includes(json as Value)) return json as Value;
    const allowed = choices.map(show);
    const message =
      allowed.length > 2
        ? `The value cannot be ${show(json)}. The allowed values are ${allowed.join(', ')}.`
        : `The value must be ${allowed.join(' or ')}, not ${show(json)}.`;
    throw invalidArgument('value', json, message);
  });
}

/** Reads text that is not empty. */
export function text(): Reader<string> {
  return scalar({ type: 'string', minLength: 1 }, (json) => {
    if (typeof json === 'string' && json !== '') return json;
    throw invalidArgument(
      'value',
      json,
      `The value must be text with at least one character, not ${show(json)}.`,
    );
  });
}

/** Reads a decimal or a fraction from text. */
export function ratio(): Reader<Ratio> {
  return scalar(
    { type: 'string', pattern: '^-?\\d+(\\.\\d+|/\\d+)?$', maxLength: MAX_TEXT_LENGTH },
    (json) => {
      if (typeof json === 'string') return Ratio.of(json);
      throw invalidAmount(json, 'Send it as text, such as "9.975".');
    },
  );
}

/** Reads the number of percent from text with no percent sign, as the JSON of a tax or a fee holds it. */
export function percentage(): Reader<Percent> {
  const reader = ratio();
  return {
    ...reader,
    read: (json) => {
      const { value, faults } = reader.read(json);
      return { value: value && Percent.fromFraction(value.divide(100)), faults };
    },
  };
}

/** Reads a calendar day. */
export function day(): Reader<string> {
  return scalar({ type: 'string', format: 'date' }, (json) => {
    checkDay(json, 'value');
    return json;
  });
}

/** Reads a value that has no parts. `read` throws the `MoneyError` for a wrong one. */
export function scalar<Value>(jsonSchema: JsonSchema, read: (json: unknown) => Value): Reader<Value> {
  return { jsonSchema, read: (json) => outcomeOf(() => read(json)) };
}

/** Makes a value of its parts, unless any has a fault. Each fault then gets its part's key in its path and message. */
function combine<Part, Value>(
  parts: readonly (readonly [key: string, outcome: Outcome<Part>])[],
  make: (values: Part[]) => Value,
): Outcome<Value> {
  const faults = parts.flatMap(([key, outcome]) => outcome.faults.map((fault) => within(key, fault)));
  return faults.length > 0 ? { faults } : outcomeOf(() => make(parts.map(([, { value }]) => value as Part)));
}

function within(key: string, { error, path }: Fault): Fault {
  const cause = error.cause instanceof MoneyError ? error.cause : error;
  const message = `At ${escapeControls([key, ...path].join('.'))}: ${cause.message}`;
  return { error: new MoneyError(cause.code, message, cause.details, { cause }), path: [key, ...path] };
}
