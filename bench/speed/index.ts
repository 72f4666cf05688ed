// Times the built package beside its peers. Arguments name the kinds of work to run; none means all.
import { Decimal } from 'decimal.js';
import { machine, median, printTable, time } from '../measure.js';
import { bigJs } from './big-js.js';
import { currencyJs } from './currency-js.js';
import { decimalJs } from './decimal-js.js';
import { dineroBigint } from './dinero-bigint.js';
import { dineroNumber } from './dinero-number.js';
import { dnum } from './dnum.js';
import { COUNT } from './inputs.js';
import { mintmark } from './mintmark.js';
import { raw } from './raw.js';
import { WORK, type Job } from './work.js';

const PEERS = [dineroNumber, dineroBigint, currencyJs, bigJs, decimalJs, dnum];
const CONTENDERS = [mintmark, ...PEERS, raw];
const WARM_UP_MS = 60;
const TURN_MS = 5;
const ROUNDS = 41;

const asked = process.argv.slice(2);
const names = (Object.keys(WORK) as (keyof typeof WORK)[]).filter(
  (name) => asked.length === 0 || asked.includes(name),
);
/** Results are kept where the engine cannot prove that nobody reads them. */
const kept = new Map<Job, unknown>();
const samples = new Map(
  names
    .flatMap((name) => CONTENDERS.flatMap(({ jobs }) => jobs[name] ?? []))
    .map((job) => [job, [] as number[]]),
);

// Every job is warm before any is timed, so each library has seen all the work, as in an application.
for (const job of samples.keys()) takeTurn(job, WARM_UP_MS);
for (let round = 0; round < ROUNDS; round++)
  for (const [job, times] of samples) times.push(takeTurn(job, TURN_MS));

console.log(`Nanoseconds per operation. ${machine()}
* marks results that are not all exact.
A time in parentheses is not counted. Dinero.js cannot read text, so unchecked code stands in for it:
Math.round(Number(text) * 100) for numbers, and dropping the decimal point for bigints.
In the JSON round trip, every library writes and reads both the amount and its currency.
`);
printTable([
  ['Work', ...CONTENDERS.map(({ name }) => name), 'Times the fastest peer', 'Target'],
  ...names.map(row),
]);

/** Runs a job for about so long, and gives its nanoseconds per operation. */
function takeTurn(job: Job, ms: number): number {
  let [spent, runs] = [0, 0];
  for (; spent < ms; runs++) spent += time(() => kept.set(job, job.run()));
  // Else the next job would pay for moving this one's results, or for clearing its garbage.
  kept.clear();
  globalThis.gc?.({ type: 'minor' });
  return (spent * 1e6) / (runs * COUNT);
}

function nanoseconds(job: Job | undefined): number {
  return job ? median(samples.get(job) ?? []) : Infinity;
}

function row(name: keyof typeof WORK): string[] {
  const [title, target] = WORK[name];
  // Allocation is judged by its total, which is the input: libraries hand out leftovers differently.
  const expected = (decimalJs.jobs[name] ?? decimalJs.jobs.fromText)?.results() ?? [];
  const isSame = (a: string, b: string = ''): boolean =>
    a === b || (!name.startsWith('format') && new Decimal(a).equals(b));
  const isExact = (job: Job): boolean =>
    job.results().every((result, index) => isSame(result, expected[index]));
  if (!mintmark.jobs[name] || !isExact(mintmark.jobs[name]))
    throw new Error(`Mintmark and decimal.js disagree on: ${title}`);

  const cell = (job: Job): string => {
    const text = `${nanoseconds(job).toFixed(nanoseconds(job) < 100 ? 1 : 0)}${isExact(job) ? '' : '*'}`;
    return job.isNotCounted ? `(${text})` : text;
  };
  const cells = CONTENDERS.map(({ jobs }) => jobs[name]).map((job) => (job ? cell(job) : ''));
  const counted = PEERS.map(({ jobs }) => jobs[name]).filter((job) => !job?.isNotCounted);
  const lead = Math.min(...counted.map(nanoseconds)) / nanoseconds(mintmark.jobs[name]);
  return [
    title,
    ...cells,
    lead.toFixed(1),
    target === undefined ? '' : `${target}${lead < target ? ', missed' : ''}`,
  ];
}
