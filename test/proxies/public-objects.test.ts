import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { FUNCTIONS } from './functions.js';
import { OBJECTS } from './objects.js';
import { TREATMENTS } from './treatments.js';

const API_REPORT = readFileSync(new URL('../../api-report.md', import.meta.url), 'utf8');

/** Types do not exist at run time, so the API report tells the public members from the internal ones. */
const PUBLIC_NAMES = new Set(
  Array.from(API_REPORT.matchAll(/^ +(?:abstract |get |readonly )*(\w+)[(<:?]/gm), ([, name]) => name),
);
PUBLIC_NAMES.delete('constructor');
// It always throws.
PUBLIC_NAMES.delete('toLocaleString');
// A currency's zero leads back to the currency.
PUBLIC_NAMES.delete('zero');

const untreated = (value) => value;

function publicMembers(object) {
  if (object === null || object === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => PUBLIC_NAMES.has(name));
  return [...new Set([...own, ...publicMembers(Object.getPrototypeOf(object))])];
}

/** What a program can see of a value, as plain data. */
function observe(value) {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, observe);
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  return {
    text: String(value),
    items: Symbol.iterator in value ? Array.from(value, observe) : undefined,
    fields: (isPlain ? Object.keys(value) : publicMembers(value)).map((key) => [key, observe(value[key])]),
  };
}

/** Reads every public property of the object, and calls every public method. */
async function exercise({ make, calls = () => ({}) }, hold) {
  const object = hold(await make(hold));
  const argumentsOf = new Map(Object.entries(calls()));
  const results = [['itself', observe(object), JSON.stringify(object)]];
  for (const name of publicMembers(object).filter((member) => typeof object[member] === 'function')) {
    for (const list of argumentsOf.get(name) ?? [[]]) {
      try {
        results.push([name, observe(await object[name](...hold(list)))]);
      } catch (cause) {
        const hint = argumentsOf.has(name) ? '' : ' If it needs arguments, list them in objects.ts.';
        throw new Error(`${name}() failed on ${inspect(object)}.${hint}`, { cause });
      }
    }
  }
  return results;
}

describe.each(Object.entries(TREATMENTS))('%s', (_, hold) => {
  // Vue's readonly() ignores a write, and only warns of it.
  beforeEach(() => void vi.spyOn(console, 'warn'));
  afterEach(() => {
    const warnings = console.warn.mock.calls;
    vi.restoreAllMocks();
    expect(warnings).toEqual([]);
  });

  it.each(Object.entries(OBJECTS))('%s works as the plain object does', async (_, subject) => {
    const plain = await exercise(subject, untreated);
    expect(await exercise(subject, hold)).toEqual(plain);
  });

  it.each(Object.entries(FUNCTIONS))('the arguments of %s work as plain ones do', (_, [call, list]) => {
    // The treated call goes first, so that it is the one to fill any cache.
    expect(observe(call(...hold(list())))).toEqual(observe(call(...list())));
  });
});

it('has a case for every exported class', async () => {
  const entryPoints = Object.values(import.meta.glob(['../../src/**/index.ts', '!**/{cli,eslint}/**']));
  const modules = await Promise.all(entryPoints.map((load) => load()));
  const classes = modules
    .flatMap((module) => Object.entries(module))
    .filter(([, value]) => typeof value === 'function' && /^class\b/.test(String(value)));
  expect(classes.map(([name]) => name)).toContain('RateTable');

  for (const [name, exported] of classes) {
    expect(OBJECTS, `Add ${name} to objects.ts`).toHaveProperty(name);
    for (const hold of Object.values(TREATMENTS))
      expect(hold(await OBJECTS[name].make(untreated)) instanceof exported, name).toBe(true);
  }
});
