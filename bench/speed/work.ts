/** Each kind of work, and how many times the fastest peer Mintmark is meant to be. */
export const WORK = {
  fromText: ['make from text', 3],
  add: ['add', 3],
  multiply: ['multiply, round', 3],
  divide: ['divide, round', 3],
  convert: ['convert, round', 3],
  allocateFew: ['allocate over 3', 4],
  allocateMany: ['allocate over 100', 2],
  invoiceLine: ['invoice line', 5],
  format: ['format', 2],
  sum: ['sum, per amount', 1],
  sort: ['sort, per amount', 1],
  toText: ['amount as text', 1],
  addHuge: ['add past 2^53', 1],
  multiplyHuge: ['multiply past 2^53, round', 1],
  multiplyByText: ['multiply by a string, round', undefined],
  json: ['JSON round trip', undefined],
} as const;

/** One library's way to do one kind of work on all of the inputs. */
export interface Job {
  /** What is timed. Each job has a loop of its own, so that no library slows another's call sites. */
  readonly run: () => unknown;
  /** The results as text, to check that they agree. */
  readonly results: () => string[];
}

/** A library, with the work that it offers. */
export interface Contender {
  readonly name: string;
  readonly jobs: Partial<Record<keyof typeof WORK, Job>>;
}

/** A job, from its loop and the way to write one result. */
export function job<Result>(run: () => readonly Result[], write: (result: Result) => string = String): Job {
  return { run, results: () => run().map((result) => write(result)) };
}
