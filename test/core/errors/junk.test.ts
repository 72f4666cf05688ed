import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { isMoneyError } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { FUNCTIONS } from '../../proxies/functions.js';
import { OBJECTS } from '../../proxies/objects.js';
import { exact, precise, rate, rounded, set, table, third, vat } from '../../proxies/samples.js';
import { JUNK, pathsIn, replaceAt, SECRET } from './junk.js';

const ENTRY_POINTS = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([path, target]) => target.import && path !== './eslint')
  .map(([path]) => path.replace('.', 'mintmark'));

/** These run a function of the caller's, and let its errors through. */
const RUNS_CALLBACKS = ['attempt'];

/** These are marked `@internal`, so the published types do not have them, and they trust their arguments. */
const INTERNAL_STATICS = [
  'fromUnits',
  'fromRatio',
  'product',
  'firstStep',
  'forRounding',
  'reduce',
  'fromLowestTerms',
];

/** Every exported function and static method. The constructors of all currencies are alike, so two stand for them. */
async function exportedFunctions(entryPoint) {
  return Object.entries(await import(entryPoint))
    .filter(([name, value]) => typeof value === 'function' && !/^(Precise|Rounded)(?!EUR$|Money$)/.test(name))
    .flatMap(([name, value]) =>
      String(value).startsWith('class')
        ? Object.getOwnPropertyNames(value)
            .filter((key) => typeof value[key] === 'function' && !INTERNAL_STATICS.includes(key))
            .map((key) => [`${name}.${key}`, value[key].bind(value)])
        : [[name, value]],
    );
}

/** What is wrong with the way that the action fails. It is `undefined` for a success or a clean `MoneyError`. */
async function faultOf(action) {
  try {
    await action();
    return undefined;
  } catch (error) {
    if (!isMoneyError(error)) return error?.name === 'ZodError' ? undefined : String(error);
    if (inspect(error, { depth: 5 }).includes(SECRET)) return `It repeats a secret: ${error.message}`;
    return /[\p{Cc}\p{Bidi_Control}]/u.test(error.message) ? JSON.stringify(error.message) : undefined;
  }
}

/** The faults that appear when one part of good input at a time is replaced by each piece of junk. */
async function faultsWhenSpoiled(input, use, paths = pathsIn(input).slice(1)) {
  const faults = [];
  for (const path of paths) {
    for (const [name, junk] of Object.entries(JUNK)) {
      const fault = await faultOf(() => use(replaceAt(input, path, junk())));
      if (fault) faults.push(`${name} at ${path.join('.')}: ${fault}`);
    }
  }
  return faults;
}

beforeAll(() => {
  vi.stubGlobal('fetch', () => Promise.reject(new Error('These tests use no network.')));
  return () => vi.unstubAllGlobals();
});

describe.each(await Promise.all(ENTRY_POINTS.map(async (name) => [name, await exportedFunctions(name)])))(
  '%s',
  (_, functions) => {
    const sound = [
      () => EUR,
      () => USD,
      () => 'en',
      () => '1.5',
      () => 2,
      set,
      rounded,
      precise,
      exact,
      third,
      vat,
      rate,
      table,
    ];
    const argument = fc.constantFrom(...Object.values(JUNK), ...sound).map((make) => make());

    it.each(functions)('%s throws only MoneyErrors, whatever it is given', (name, call) =>
      fc.assert(
        fc.asyncProperty(fc.array(argument, { maxLength: 4 }), async (values) => {
          fc.pre(!RUNS_CALLBACKS.includes(name) || typeof values[0] !== 'function');
          expect(await faultOf(() => call(...values))).toBeUndefined();
        }),
      ),
    );
  },
);

it.each(Object.entries(FUNCTIONS))('%s throws only MoneyErrors for one bad part', async (_, [call, make]) => {
  expect(await faultsWhenSpoiled([...make(), undefined], (values) => call(...values))).toEqual([]);
});

describe.each(Object.entries(OBJECTS))('%s', (_, { make, calls = () => ({}) }) => {
  it('throws only MoneyErrors when it is made with one bad part', async () => {
    const inputs = [];
    await make((input) => (inputs.push(input), input));
    const faults = [];
    for (const [index, input] of inputs.entries()) {
      // Some cases pass what they have made through the treatment too, and then call it.
      if (!pathsIn(input)[1]) continue;
      const makeWith = (spoiled) => {
        let count = 0;
        return make((other) => (count++ === index ? spoiled : other));
      };
      if (input['~standard'] === undefined)
        faults.push(...(await faultsWhenSpoiled(input, makeWith, pathsIn(input))));
    }
    expect(faults).toEqual([]);
  });

  it('throws only MoneyErrors when a method gets one bad part', async () => {
    const object = await make((input) => input);
    const faults = [];
    for (const [method, lists] of Object.entries(calls())) {
      for (const values of typeof object[method] === 'function' ? lists : []) {
        const found = await faultsWhenSpoiled([...values, undefined], (spoiled) =>
          object[method](...spoiled),
        );
        faults.push(...found.map((fault) => `${method}: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  });
});

it.each(Object.entries(JUNK))('refuses %s as a signal, or takes it for none', async (_, junk) => {
  const outcome = table().getRate(EUR, USD, { signal: junk() });
  if (junk() == null) await expect(outcome).resolves.toMatchObject({ source: EUR });
  else
    await expect(outcome).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      details: { argument: 'signal' },
    });
});
