import { fieldsOf } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';

/** Refuses what is not an `AbortSignal`, such as the controller that owns one. */
export function checkSignal(signal: unknown): void {
  const { aborted, addEventListener } = fieldsOf(signal);
  if (signal == null || (typeof aborted === 'boolean' && typeof addEventListener === 'function')) return;
  throw invalidArgument(
    'signal',
    signal,
    `The signal must be an AbortSignal, such as controller.signal, not ${show(signal)}.`,
  );
}

/** Throws the reason of an aborted signal. React Native's signals have neither `throwIfAborted` nor a reason. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  if (signal.reason !== undefined) throw signal.reason;
  throw Object.assign(new Error('The operation was aborted.'), { name: 'AbortError' });
}

/** Waits for the work. If the signal aborts first, this rejects with its reason, even if the work goes on. */
export async function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  let onAbort = (): void => undefined;
  const aborted = new Promise<void>((resolve) => (onAbort = resolve));
  if (signal.aborted) onAbort();
  signal.addEventListener('abort', onAbort);
  try {
    await Promise.race([work, aborted]);
    throwIfAborted(signal);
    return await work;
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}

/** Waits for `ms` milliseconds. It rejects early if the signal aborts. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await untilAborted(new Promise((resolve) => (timer = setTimeout(resolve, ms))), signal);
  } finally {
    clearTimeout(timer);
  }
}
