import { checkOptions, fieldsOf } from '../../errors/arguments.js';
import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show, showText } from '../../errors/show.js';
import { markOf } from '../../marks/mark.js';
import { checkIsMoney } from '../checks/guards.js';

/** An amount of any kind. Its methods check at run time that the other amount has the same kind and currency. */
interface Term {
  add(other: Term): Term;
  subtract(other: Term): Term;
}

/** Refuses what `meaning` did not make. `argument` names it in the message. */
export function checkMeaning(value: unknown, argument: string): asserts value is { readonly label: string } {
  if (markOf(value) === 'meaning') return;
  const message = `"${argument}" takes what the function meaning() returns, not ${show(value)}.`;
  throw invalidArgument(argument, value, message);
}

/** Returns the functions `sum` and `remainder` of the meaning `total`, which is made of the meanings in `parts`. */
export function sumsOf(total: string, parts: unknown): Record<'sum' | 'remainder', unknown> {
  const names = namesOf(parts);
  return {
    sum: (given: object): Term =>
      termsOf(given, names, `The sum ${showText(total)}`).reduce((a, b) => a.add(b)),

    remainder(part: unknown, whole: unknown, given: object): Term {
      checkMeaning(part, 'remainder');
      if (!names.includes(part.label)) {
        const message = `${showText(part.label)} is not a part of ${showText(total)}, whose parts are ${list(names)}.`;
        throw invalidArgument('part', part.label, message);
      }
      const others = names.filter((name) => name !== part.label);
      const terms = termsOf(given, others, `The remainder ${showText(part.label)}`);
      return terms.reduce((rest, term) => rest.subtract(term), termOf(whole));
    },
  };
}

function namesOf(parts: unknown): string[] {
  if (!Array.isArray(parts) || parts.length === 0) {
    const message = `The option "sumOf" must be a list with at least one meaning, not ${show(parts)}.`;
    throw invalidArgument('sumOf', parts, message);
  }
  const names = Array.from(parts, (part: unknown) => {
    checkMeaning(part, 'sumOf');
    return part.label;
  });
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated === undefined) return names;
  throw invalidArgument(
    'sumOf',
    repeated,
    `The option "sumOf" lists ${showText(repeated)} twice. List each part once.`,
  );
}

/** Returns the amount for each name, and refuses a part that is missing or surplus. `subject` opens the message. */
function termsOf(given: object, names: readonly string[], subject: string): Term[] {
  checkOptions(given, 'parts');
  const fields = fieldsOf(given);
  const missing = names.find((name) => !Object.hasOwn(fields, name) || fields[name] == null);
  const wrong = missing ?? Object.keys(fields).find((key) => !names.includes(key));
  if (wrong === undefined) return names.map((name) => termOf(fields[name]));
  const message =
    missing === undefined
      ? `${subject} does not take the part ${showText(wrong)}. Leave it out.`
      : `${subject} needs the parts ${list(names)}, but ${showText(wrong)} is missing.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'parts', value: wrong });
}

function termOf(money: unknown): Term {
  checkIsMoney(money);
  return money as typeof money & Term;
}

function list(names: readonly string[]): string {
  return names.map(showText).join(', ');
}
