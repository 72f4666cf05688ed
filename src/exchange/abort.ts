import { fieldsOf } from '../errors/arguments.js';
import { invalidArgument } from '../errors/money-error.js';

/** Refuses what is not an `AbortSignal`, such as the controller that owns one. */
export function checkSignal(signal: unknown): void {
  const { aborted, addEventListener } = fieldsOf(signal);
  if (signal == null || (typeof aborted === 'boolean' && typeof addEventListener === 'function')) return;
  throw invalidArgument('signal', signal, 'an AbortSignal, such as `controller.signal`');
}

/** The promise's outcome, unless the signal aborts first: then its reason, whether or not the work stops. */
export async function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  let onAbort = (): void => undefined;
  const aborted = new Promise<void>((resolve) => (onAbort = resolve));
  if (signal.aborted) onAbort();
  signal.addEventListener('abort', onAbort);
  try {
    await Promise.race([work, aborted]);
    signal.throwIfAborted();
    return await work;
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}

/** Waits so long, or until the signal aborts. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await untilAborted(new Promise((resolve) => (timer = setTimeout(resolve, ms))), signal);
  } finally {
    clearTimeout(timer);
  }
}
