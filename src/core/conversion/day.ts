import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';

const DAY = /^\d{4}-\d\d-\d\d$/;
const MS_PER_DAY = 86_400_000;

/** Whether the value is a calendar day that exists, written as '2026-04-13'. Such days sort as text. */
export function isDay(value: unknown): value is string {
  if (typeof value !== 'string' || !DAY.test(value)) return false;
  // Date.parse refuses month 13, but rolls 30 February over into March.
  return new Date(value).getUTCDate() === Number(value.slice(8));
}

/** Refuses what is not a calendar day. A `Date` is refused too, because which day it is depends on the time zone. */
export function checkDay(value: unknown, argument: string): asserts value is string {
  if (isDay(value)) return;
  const message = `The argument "${argument}" must be a calendar day such as "2026-04-13", not ${show(value)}.`;
  throw invalidArgument(argument, value, message);
}

/** The days from 1970-01-01 to this one. */
export function dayNumber(day: string): number {
  return Date.parse(day) / MS_PER_DAY;
}

/** The day in UTC at a time in milliseconds. */
export function dayAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

/** The day so many days later, or earlier when negative. */
export function addDays(day: string, days: number): string {
  return dayAt(Date.parse(day) + days * MS_PER_DAY);
}
