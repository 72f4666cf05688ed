import { Transform } from 'class-transformer';
import { ValidateBy, type ValidationOptions } from 'class-validator';
import { checkOptions, fieldsOf } from '../core/errors/arguments.js';
import { invalidArgument } from '../core/errors/money-error.js';
import { show } from '../core/errors/show.js';
import type { Schema } from '../schema/reading/schema.js';
import { chooseType } from './choose-type.js';
import { originalOf, placeholderClass } from './original-value.js';
import { decorateClassOf, hasWireFormat } from './wire-format.js';

/** The options of any class-validator decorator. With `each: true`, the property must be an array. */
type MoneyPropertyOptions = ValidationOptions;

type AnySchema = Schema<unknown, unknown>;

/**
 * Declares a property that holds an amount or a conversion rate. `plainToInstance` reads it with the schema,
 * `instanceToPlain` writes its wire format, and `instanceToInstance` keeps it. A value that the schema refuses is left
 * as it came, and class-validator reports the reason under the constraint `isMoney`.
 *
 * @throws `INVALID_ARGUMENT` if the schema is not from `mintmark/schema`, or reflect-metadata has not been imported.
 * @example
 * class CreatePlan {
 *   @MoneyProperty(roundedMoneySchema(EUR)) price!: RoundedEUR;
 *   @MoneyProperty(roundedMoneySchema(EUR), { each: true }) fees!: RoundedEUR[];
 * }
 */
export function MoneyProperty(
  schema: Schema<unknown, unknown>,
  options: MoneyPropertyOptions = {},
): (target: object, key: string) => void {
  if (fieldsOf(fieldsOf(schema)['~standard']).vendor !== 'mintmark') {
    const message = `MoneyProperty takes a schema from mintmark/schema, such as roundedMoneySchema(EUR), not ${show(schema)}.`;
    throw invalidArgument('schema', schema, message);
  }
  checkOptions(options);
  // class-validator's own `each` would accept a single amount for a list, and would not say which item is wrong.
  const { each = false, ...validation } = options;
  const read = (value: unknown): unknown =>
    each && Array.isArray(value) ? value.map((item) => readOne(schema, item)) : readOne(schema, value);
  const faultOf = (value: unknown, name: string): string | undefined =>
    each ? faultOfList(schema, value, name) : faultOfOne(schema, value, name);

  return (target, key) => {
    chooseType(target.constructor, key, ({ newObject }) =>
      newObject.constructor === Object ? undefined : placeholderClass(),
    );
    Transform(({ value }) => read(originalOf(value)), { toClassOnly: true })(target, key);
    Transform(({ value }) => prepareToWrite(value), { toPlainOnly: true })(target, key);
    ValidateBy(
      {
        name: 'isMoney',
        validator: {
          validate: (value) => faultOf(value, key) === undefined,
          defaultMessage: (failure) => escapeTokens(faultOf(failure?.value, key) ?? ''),
        },
      },
      validation,
    )(target, key);
  };
}

/** A transform must not throw, because frameworks answer that with status 500. The validator reports the fault. */
function readOne(schema: AnySchema, value: unknown): unknown {
  const result = schema['~standard'].validate(value);
  return result.issues ? value : result.value;
}

/** Decorates the classes of the values themselves, which may come from another copy of the package. */
function prepareToWrite(value: unknown): unknown {
  [value].flat().forEach(decorateClassOf);
  return value;
}

function faultOfOne(schema: AnySchema, value: unknown, name: string): string | undefined {
  if (value === undefined || value === null) return `${name} is required.`;
  const { issues } = schema['~standard'].validate(value);
  if (issues) return issues.map(({ path, message }) => `${[name, ...path].join('.')}: ${message}`).join(' ');
  return hasWireFormat(value)
    ? undefined
    : `${name} is still JSON. Call plainToInstance before you validate.`;
}

/** Only the first bad item is reported, so that the message stays short however long the list is. */
function faultOfList(schema: AnySchema, list: unknown, name: string): string | undefined {
  if (!Array.isArray(list)) return `${name} must be an array, not ${show(list)}.`;
  for (const [index, item] of list.entries()) {
    const fault = faultOfOne(schema, item, `${name}.${index}`);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

/** class-validator fills in tokens such as `$target`, even where a message only quotes them from a request. */
function escapeTokens(message: string): string {
  return message.replace(/\$(?=value|property|target|constraint)/g, '\\u0024');
}
