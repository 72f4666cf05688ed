import { show } from '../errors/show.js';
import { configError, within } from './config-error.js';
import { nearest } from './nearest.js';

/**
 * A rule for one field of the config. The validator and the JSON Schema both come from it, so they agree. Where a rule
 * is built with `advice`, that is a sentence which tells the user what to write.
 */
export interface Rule {
  /** The rule as JSON Schema, draft 7. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** Throws `INVALID_ARGUMENT` if the value at a field, such as `modules[0].out`, breaks the rule. */
  readonly check: (value: unknown, field: string) => void;
}

/**
 * Builds a rule that accepts text that matches the pattern. JSON Schema has no flags, so the pattern must have none.
 */
export function text(advice: string, pattern: RegExp = /\S/): Rule {
  return {
    schema: { type: 'string', pattern: pattern.source },
    check: (value, field) => demand(typeof value === 'string' && pattern.test(value), advice, value, field),
  };
}

/**
 * Builds a rule that accepts text that follows the rule and does not match the pattern. `explain` writes the message
 * for text that does.
 */
export function excluding(rule: Rule, pattern: string, explain: (shown: string) => string): Rule {
  return {
    schema: { allOf: [rule.schema], not: { type: 'string', pattern } },
    check(value, field) {
      if (typeof value === 'string' && new RegExp(pattern).test(value))
        throw configError(field, value, explain(show(value)));
      rule.check(value, field);
    },
  };
}

/** Builds a rule that accepts a whole number from 0 to the maximum. */
export function wholeNumber(maximum: number): Rule {
  return {
    schema: { type: 'integer', minimum: 0, maximum },
    check(value, field) {
      const holds = typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= maximum;
      demand(holds, `Give a whole number from 0 to ${maximum}.`, value, field);
    },
  };
}

/** Builds a rule that accepts one of a fixed list of values. */
export function oneOf(choices: readonly unknown[]): Rule {
  return {
    schema: { enum: choices },
    check: (value, field) =>
      demand(choices.includes(value), `Give one of ${choices.map(show).join(', ')}.`, value, field),
  };
}

/** Builds a rule that accepts a list of at least one item. */
export function list(advice: string, item: Rule): Rule {
  return {
    schema: { type: 'array', minItems: 1, items: item.schema },
    check(value, field) {
      demand(Array.isArray(value), advice, value, field);
      if (value.length === 0) throw configError(field, value, `The list is empty. ${advice}`);
      value.forEach((element, index) => item.check(element, `${field}[${index}]`));
    },
  };
}

/** Builds a rule that accepts an object with these fields and no others. */
export function object(advice: string, required: Record<string, Rule>, optional: Record<string, Rule>): Rule {
  const fields = Object.entries({ ...required, ...optional });
  const known = fields.map(([key]) => key);
  return {
    schema: {
      type: 'object',
      required: Object.keys(required),
      additionalProperties: false,
      properties: Object.fromEntries(fields.map(([key, rule]) => [key, rule.schema])),
    },
    check(value, field) {
      demand(typeof value === 'object' && value !== null && !Array.isArray(value), advice, value, field);
      const given = new Map<string, unknown>(Object.entries(value));
      for (const key of given.keys()) {
        if (known.includes(key)) continue;
        const guess = nearest(key, known);
        const fix = guess ? `Did you mean "${guess}"?` : `The fields are ${known.join(', ')}.`;
        throw configError(field, key, `${show(key)} is not a field. ${fix}`);
      }
      for (const [key, rule] of fields) {
        if (key in required || given.get(key) !== undefined) rule.check(given.get(key), within(field, key));
      }
    },
  };
}

/** Builds a rule that accepts a value that has a short form as text and a long form as an object. */
export function textOrObject(short: Rule, long: Rule): Rule {
  return {
    schema: { anyOf: [short.schema, long.schema] },
    check: (value, field) => (typeof value === 'string' ? short : long).check(value, field),
  };
}

/** Returns the same rule, with the help text that an editor shows for the field. */
export function described(description: string, { schema, check }: Rule): Rule {
  return { schema: { description, ...schema }, check };
}

function demand(holds: boolean, advice: string, value: unknown, field: string): asserts holds {
  if (holds) return;
  const message =
    value === undefined
      ? `This field is missing. ${advice}`
      : `The value cannot be ${show(value)}. ${advice}`;
  throw configError(field, value, message);
}
