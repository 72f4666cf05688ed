/** No error may repeat this. */
export const SECRET = 'x7Hunter9Qz4';
const CONTROLS = 'a\u001b[2J\n\u0085\u202e\u007f';

/** Makers of values that no function expects. Each call gives a new one, in case the function changes it. */
export const JUNK = {
  undefined: () => undefined,
  null: () => null,
  true: () => true,
  NaN: () => NaN,
  '-1.5': () => -1.5,
  Infinity: () => Infinity,
  '7n': () => 7n,
  'a symbol': () => Symbol(CONTROLS),
  'empty text': () => '',
  'control characters': () => CONTROLS,
  'a URL with a password': () => `postgres://app:${SECRET}@db.test/shop`,
  'the text __proto__': () => '__proto__',
  'an empty object': () => ({}),
  'an object with no prototype': () => Object.create(null),
  'an object with a false toFixed': () => Object.assign(Object.create(null), { toFixed: () => '1' }),
  'an object with a false iterator': () => ({ [Symbol.iterator]: 1 }),
  'an empty list': () => [],
  'a list of null': () => [null],
  'a list with a hole': () => new Array(2),
  'a function': () => () => undefined,
  'an invalid date': () => new Date(NaN),
  'a map': () => new Map([[1, 2]]),
  'a controller': () => new AbortController(),
};

const isPlain = (value) =>
  Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);

/** The path of the value itself, and of everything in its lists and plain objects. */
export function pathsIn(value) {
  const children = isPlain(value) ? Object.entries(value) : [];
  return [[], ...children.flatMap(([key, child]) => pathsIn(child).map((path) => [key, ...path]))];
}

/** A copy of the value with something else at the path. */
export function replaceAt(value, [key, ...rest], replacement) {
  if (key === undefined) return replacement;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  return Object.assign(copy, { [key]: replaceAt(value[key], rest, replacement) });
}
