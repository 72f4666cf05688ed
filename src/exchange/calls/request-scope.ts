import { fieldsOf } from '../../core/errors/arguments.js';

/** The part of a program that can safely wait for a promise. */
export interface RequestScope {
  /** Whether the code that is running now belongs to this scope. */
  isCurrent(): boolean;
}

const WHOLE_PROGRAM: RequestScope = { isCurrent: () => true };

/**
 * Returns the scope of a promise that is created now. In most runtimes that is the whole program. On Cloudflare Workers
 * it is the current request, because downloads and timers die with the request that started them.
 */
export function currentScope(): RequestScope {
  if (fieldsOf(fieldsOf(globalThis).navigator).userAgent !== 'Cloudflare-Workers') return WHOLE_PROGRAM;

  // Workers give a request no identity, but they refuse to touch a body that another request created.
  const witness = unlessRefused(() => new Response('.'));
  return { isCurrent: () => unlessRefused(() => witness?.clone()) !== undefined };
}

function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
