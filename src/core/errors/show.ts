import { markOf } from '../marks/mark.js';

const LONGEST = 60;

/** Describes any value in a short text for a message. It runs no code of a foreign object, so it cannot throw. */
export function show(value: unknown): string {
  if (Object(value) === value && !markOf(value)) return kindOfObject(value);

  const text = textOf(value);
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  return escapeControls(typeof value === 'string' ? JSON.stringify(short) : short);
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
