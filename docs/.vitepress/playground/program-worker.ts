// Runs one program in a worker. Each line of output is posted as text, and null says that the program has ended.

type Program = (...globals: unknown[]) => Promise<void>;
const AsyncFunction = (async () => {}).constructor as new (...parametersAndBody: string[]) => Program;

export function serve(modules: Readonly<Record<string, unknown>>): void {
  function require(name: string): unknown {
    if (Object.hasOwn(modules, name)) return modules[name];
    throw new Error(`The playground has no module "${name}". It has ${Object.keys(modules).join(', ')}.`);
  }

  onmessage = async ({ data: script, ports: [port] }: MessageEvent<string>) => {
    const log = (...values: unknown[]): void =>
      port?.postMessage(values.map((value) => show(value)).join(' '));
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      log(event.reason);
    });
    const { isIdle, ...timers } = watchedTimers(log);
    const globals = { require, exports: {}, console: { log, info: log, warn: log, error: log }, ...timers };
    try {
      await new AsyncFunction(...Object.keys(globals), script)(...Object.values(globals));
    } catch (error) {
      log(error);
    }
    // What the program did not await may still print or fail. The browser reports a rejection in a later task.
    do await pause();
    while (!isIdle());
    await pause();
    port?.postMessage(null);
  };
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 10));
}

interface Timers {
  setTimeout(callback: () => void, ms?: number): unknown;
  clearTimeout(timer: number): void;
  isIdle(): boolean;
}

/** Makes timers that can tell whether any is still waiting. */
function watchedTimers(report: (error: unknown) => void): Timers {
  const waiting = new Set<unknown>();
  return {
    setTimeout(callback, ms) {
      const timer = setTimeout(() => {
        waiting.delete(timer);
        Promise.resolve().then(callback).catch(report);
      }, ms);
      waiting.add(timer);
      return timer;
    },
    clearTimeout(timer) {
      waiting.delete(timer);
      clearTimeout(timer);
    },
    isIdle: () => waiting.size === 0,
  };
}

function show(value: unknown, depth = 0): string {
  if (typeof value === 'string' && depth > 0) return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 4) return '…';
  const inner = (each: unknown): string => show(each, depth + 1);
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (value instanceof Set || value instanceof Map)
    return `${value.constructor.name} ${show([...value], depth)}`;
  if ('toString' in value && value.toString !== Object.prototype.toString) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, each]) => `${key}: ${inner(each)}`)
    .join(', ')} }`;
}
