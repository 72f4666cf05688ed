import { markOf } from '../marks/mark.js';

const LONGEST = 60;

/** What an error says in the place of text that may be a secret. */
export const HIDDEN = '[hidden text]';

/** A short word, or a number or a date with a few letters around it. Other text could be a key or a password. */
const HARMLESS = /^(?:[\p{L} ._-]{0,20}\d?|(?:[^\p{L}@=]*\p{L}){0,4}[^\p{L}@=]*)$/u;

/**
 * Describes any value in a short text for a message, and hides text that may be a secret. It runs no code of a foreign
 * object, so it cannot throw.
 */
export function show(value: unknown): string {
  return typeof value === 'string' && !HARMLESS.test(value.slice(0, LONGEST)) ? HIDDEN : showText(value);
}

/** Like `show`, for text that people have to find again, such as a name or a line of a file. It hides only a URL. */
export function showText(value: unknown): string {
  if (Object(value) === value && !markOf(value)) return kindOfObject(value);

  const text = textOf(value);
  if (text.includes('://')) return HIDDEN;
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  return escapeControls(typeof value === 'string' ? JSON.stringify(short) : short);
}

/** Like `show`, but with no quotes around text. It is for a currency's code in the `details` of an error. */
export function showCode(code: unknown): string {
  return show(code).replace(/^"|"$/g, '');
}

function kindOfObject(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return value instanceof Date ? 'a Date' : value instanceof Map ? 'a Map' : 'an object';
}

/** One of Mintmark's own values refuses to be printed when it is a damaged copy. */
function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return 'a damaged copy';
  }
}

/** Writes invisible characters as escapes, so that a value cannot break a line of a log or command a terminal. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
