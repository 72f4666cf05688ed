import { fieldsOf } from '../../core/errors/arguments.js';
import { attempt } from '../../core/errors/attempt.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';

/** Real data is far shallower, and this keeps a few kilobytes of brackets from overflowing the stack. */
const MAX_DEPTH = 200;

type Path = readonly (string | number)[];

/**
 * Returns the data with each object replaced by the result of `replace`, unless that is `undefined`. It searches
 * arrays, maps, sets and objects that have no `toJSON` method. These are copied if they hold a replacement, and are
 * otherwise shared with the original.
 *
 * @throws `INVALID_ARGUMENT` if the data contains itself.
 * @throws `LIMIT_EXCEEDED` if the data is nested too deeply.
 * @throws Any `MoneyError` of `replace`, with the path added to its message.
 */
export function mapDeep(data: unknown, replace: (object: object) => object | undefined): unknown {
  const path: (string | number)[] = [];
  /** An object that is met twice is mapped once. It has no result yet while its own contents are being mapped. */
  const results = new Map<object, object | undefined>();

  function visit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (results.has(value)) return results.get(value) ?? refuseCycle(path);
    if (path.length > MAX_DEPTH) refuseDepth();

    results.set(value, undefined);
    const replaced = attempt(() => ({ value: replace(value) }));
    if (!replaced.ok) throw withPath(replaced.error, path);
    const result = replaced.value.value ?? mapContents(value, visitChild);
    results.set(value, result);
    return result;
  }

  function visitChild(child: unknown, key: string | number): unknown {
    path.push(key);
    const result = visit(child);
    path.pop();
    return result;
  }

  return visit(data);
}

function mapContents(object: object, map: (child: unknown, key: string | number) => unknown): object {
  let changes = 0;
  function mapChild(child: unknown, key: string | number): unknown {
    const result = map(child, key);
    if (!Object.is(result, child)) changes++;
    return result;
  }
  const copy = typeof fieldsOf(object).toJSON === 'function' ? object : copyOf(object, mapChild);
  return changes > 0 ? copy : object;
}

function copyOf(object: object, map: (child: unknown, key: string | number) => unknown): object {
  // Tags, unlike instanceof, also recognise objects from another realm, such as Jest's.
  switch (Object.prototype.toString.call(object)) {
    case '[object Array]':
      return (object as unknown[]).map(map);
    case '[object Set]':
      return new Set(Array.from(object as Set<unknown>, map));
    case '[object Map]':
      return new Map(
        Array.from(object as Map<unknown, unknown>, ([key, value], index) => [
          map(key, index),
          map(value, typeof key === 'string' ? key : index),
        ]),
      );
    case '[object Object]':
      // Unlike an assignment, fromEntries keeps a key named __proto__ as data.
      return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
    default:
      return object;
  }
}

/** Writes a path as it would appear in code, such as `lines[0].price`. */
function writePath(path: Path): string {
  return path
    .map((key) =>
      typeof key === 'string' && /^[a-z_$][\w$]{0,60}$/i.test(key) ? `.${key}` : `[${showText(key)}]`,
    )
    .join('')
    .replace(/^\./, '');
}

function withPath(error: MoneyError, path: Path): MoneyError {
  if (path.length === 0) return error;
  return new MoneyError(error.code, `At ${writePath(path)}: ${error.message}`, error.details, {
    cause: error,
  });
}

function refuseCycle(path: Path): never {
  const value = writePath(path);
  const message = `The data contains itself at ${value}. Remove that reference, or pass only the part that you need.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'data', value });
}

function refuseDepth(): never {
  throw new MoneyError('LIMIT_EXCEEDED', `The data is nested more than ${MAX_DEPTH} levels deep.`, {
    limit: MAX_DEPTH,
  });
}
