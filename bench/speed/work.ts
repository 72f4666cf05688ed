/** Each kind of work, and how many times the fastest peer Mintmark is meant to be. */
export const WORK = {
  fromText: ['make from text', 3],
  add: ['add', 3],
  multiply: ['multiply, round', 5],
  divide: ['divide, round', 5],
  convert: ['convert, round', 5],
  allocateFew: ['allocate over 3', 4],
  allocateMany: ['allocate over 100', 5],
  invoiceLine: ['invoice line', 7],
  format: ['format', 3],
  formatWithOptions: ['format with options', 2],
  sum: ['sum, per amount', 1],
  sort: ['sort, per amount', 1],
  toText: ['amount as text', 1],
  addHuge: ['add past 2^53', 1],
  multiplyHuge: ['multiply past 2^53, round', 1],
  multiplyByText: ['multiply by a string, round', undefined],
  json: ['JSON round trip', 1],
} as const;

/** One library's way to do one kind of work on all of the inputs. */
export interface Job {
  /** What is timed. Each job has a loop of its own, so that no library slows another's call sites. */
  readonly run: () => unknown;
  /** The results as text, to check that they agree. */
  readonly results: () => string[];
  /** Whether the job is only shown in the table, and never taken as the fastest peer. */
  readonly isNotCounted?: boolean;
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

/** Marks a job in which the benchmark's own unchecked code stands in for a feature that the library lacks. */
export function notCounted(standIn: Job): Job {
  return { ...standIn, isNotCounted: true };
}

/** An amount with its currency code, which is how users of a library without currencies keep and send money. */
export interface Priced<Amount> {
  readonly amount: Amount;
  readonly currency: string;
}
