import { reactive, readonly, ref } from '@vue/reactivity';
import { freeze } from 'immer';

const isObject = (value) => typeof value === 'object' && value !== null;

/**
 * Wraps every object that is read through it, as a hand-written store does. Unlike Vue, it also wraps frozen
 * objects and those with a `Symbol.toStringTag`, and it gives a new proxy on each read.
 */
function deepProxy(value) {
  if (!isObject(value)) return value;
  return new Proxy(value, {
    get(target, key, receiver) {
      const found = Reflect.get(target, key, receiver);
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      // The language makes a proxy return the very value of a property that can never change.
      return own?.writable === false && !own.configurable ? found : deepProxy(found);
    },
  });
}

/** Freezes everything that can be reached, including class instances and hidden properties. */
function deepFreeze(value, freezeOne = Object.freeze, seen = new Set()) {
  if (!isObject(value) || seen.has(value)) return value;
  seen.add(value);
  const properties = Reflect.ownKeys(value).map((key) => Reflect.getOwnPropertyDescriptor(value, key).value);
  const entries = value instanceof Map || value instanceof Set ? value.values() : [];
  for (const child of [...properties, ...entries]) deepFreeze(child, freezeOne, seen);
  return freezeOne(value);
}

/** Immer stops at class instances, so this takes its `freeze` to the maps and sets inside them too. */
const lockCollections = (value) => deepFreeze(value, (each) => Object.freeze(freeze(each)));

/** The ways in which state libraries hold a value. Each takes any value and returns what a program then sees. */
export const TREATMENTS = {
  'in reactive()': (value) => reactive({ value }).value,
  'in readonly()': (value) => readonly({ value }).value,
  'in readonly(reactive())': (value) => readonly(reactive({ value })).value,
  'in ref()': (value) => ref(value).value,
  'behind a deep proxy': deepProxy,
  'deeply frozen': (value) => deepFreeze(value),
  'frozen by Immer': (value) => freeze(value, true),
  'frozen with its maps and sets locked': lockCollections,
  'frozen, then in reactive()': (value) => reactive({ value: deepFreeze(value) }).value,
  'frozen, then behind a deep proxy': (value) => deepProxy(deepFreeze(value)),
};
