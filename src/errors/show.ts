import { markOf } from './mark.js';

const LONGEST = 60;

/** Any value as short text for a message. It runs no code of a foreign object, so it cannot throw. */
export function show(value: unknown): string {
  const isForeign = Object(value) === value && !markOf(value);
  if (isForeign) return Array.isArray(value) ? 'an array' : value instanceof Date ? 'a Date' : 'an object';

  const text = String(value);
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}
