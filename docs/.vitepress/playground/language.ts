/** What the compiler can be asked about a program, and the form of each answer. */
export interface Answers {
  problems: { from: number; to: number; message: string }[];
  completions: { label: string; type: string }[];
  description: { type: string; text: string } | undefined;
  /** The program as CommonJS. */
  script: string;
}

export interface Question {
  readonly kind: keyof Answers;
  readonly code: string;
  readonly position: number;
}

/** The page's side of the compiler, which works in a worker so that typing never waits for it. */
export class Language {
  readonly #worker: Worker;
  readonly #failed: Promise<never>;

  constructor(url: string) {
    this.#worker = new Worker(url);
    this.#failed = new Promise((_, reject) => {
      this.#worker.onerror = () => reject(new Error('The compiler could not be loaded. Reload the page.'));
    });
  }

  ask<Kind extends keyof Answers>(kind: Kind, code: string, position = 0): Promise<Answers[Kind]> {
    const { port1, port2 } = new MessageChannel();
    this.#worker.postMessage({ kind, code, position } satisfies Question, [port2]);
    const answered = new Promise<Answers[Kind]>((resolve, reject) => {
      port1.onmessage = ({ data }: MessageEvent<{ answer: Answers[Kind]; failure?: string }>) => {
        port1.close();
        if (data.failure === undefined) resolve(data.answer);
        else reject(new Error(data.failure));
      };
    });
    return Promise.race([answered, this.#failed]);
  }

  close(): void {
    this.#worker.terminate();
  }
}
