import { throwIfAborted, untilAborted } from '../calls/abort.js';
import { currentScope, type RequestScope } from '../calls/request-scope.js';

/** The tasks of one scope. Each is represented by the function that lets it start. */
interface Line {
  readonly scope: RequestScope;
  readonly running: Set<() => void>;
  /** In the order of arrival. */
  readonly waiting: Set<() => void>;
}

const MAX_OPEN_REQUESTS = 6;
/** A line that dies with its Worker request is never emptied, so the oldest lines are dropped. */
const MAX_LINES = 32;

/**
 * Runs at most six tasks at a time, in the order of arrival. On Cloudflare Workers each incoming request has six
 * slots of its own, so one that dies cannot block the others, and none of them wakes another's promise.
 */
export class RequestQueue {
  #lines: readonly Line[] = [];

  /** Runs the task when a slot is free. If the signal aborts before then, the task leaves the queue unrun. */
  async run<T>(task: () => Promise<T>, signal: AbortSignal): Promise<T> {
    throwIfAborted(signal);
    const line = this.#currentLine();
    let start = (): void => undefined;
    const turn = new Promise<void>((resolve) => (start = resolve));
    line.waiting.add(start);
    try {
      fillSlots(line);
      await untilAborted(turn, signal);
      return await task();
    } finally {
      line.waiting.delete(start);
      line.running.delete(start);
      fillSlots(line);
      if (line.running.size === 0) this.#lines = this.#lines.filter((other) => other !== line);
    }
  }

  #currentLine(): Line {
    const existing = this.#lines.find(({ scope }) => scope.isCurrent());
    if (existing) return existing;
    const line: Line = { scope: currentScope(), running: new Set(), waiting: new Set() };
    this.#lines = [line, ...this.#lines].slice(0, MAX_LINES);
    return line;
  }
}

function fillSlots({ running, waiting }: Line): void {
  for (const start of waiting) {
    if (running.size >= MAX_OPEN_REQUESTS) return;
    waiting.delete(start);
    running.add(start);
    start();
  }
}
