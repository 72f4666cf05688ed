import { dayNumber } from '../../core/conversion/day.js';
import type { RateRecord } from '../../core/conversion/rate-record.js';

/** The records that lead from one currency to another. Each is used either as it stands or inverted. */
export type Route = readonly [RateRecord] | readonly [RateRecord, RateRecord];

/** One direction's records, by day number. */
type History = Map<number, RateRecord>;

/** Finds a record that joins two codes, in either direction. */
type LegFinder = (from: string, to: string) => RateRecord | undefined;

/** The ways to join one pair of codes. */
interface Router {
  /** The route that uses only pegs, which are records with no date. */
  readonly pegged: Route | undefined;
  /** Finds the route that uses at least one record of this day. */
  readonly routeOn: (day: number) => Route | undefined;
}

/** The day number that pegs are filed under. */
const PEG = -Infinity;

/** An index of checked records, which lets a look-up avoid scanning the whole history. */
export class RateIndex {
  readonly #histories = new Map<string, Map<string, History>>();
  readonly #neighbours = new Map<string, Set<string>>();
  /** Every day that has a record, oldest first. */
  readonly #days: readonly number[];

  constructor(records: Iterable<RateRecord>) {
    const days = new Map<string, number>();
    for (const record of records) {
      const { source, target, date } = record;
      const day = date === undefined ? PEG : entry(days, date, () => dayNumber(date));
      const targets = entry(this.#histories, source, () => new Map<string, History>());
      entry(targets, target, () => this.#link(source, target)).set(day, record);
    }
    this.#days = [...days.values()].sort((a, b) => a - b);
  }

  /** Yields every record, in no promised order. */
  *records(): Generator<RateRecord> {
    for (const targets of this.#histories.values()) {
      for (const history of targets.values()) yield* history.values();
    }
  }

  /** Whether any record names this code. */
  knows(code: string): boolean {
    return this.#neighbours.has(code);
  }

  /** Returns the route of the newest day from `first` to `last` that has one, or else a route of pegs. */
  route(source: string, target: string, first: number, last: number): Route | undefined {
    const { pegged, routeOn } = this.#routerFor(source, target);
    for (let position = this.#countUpTo(last) - 1; position >= 0; position--) {
      const day = this.#days[position] ?? PEG;
      if (day < first) break;
      const route = routeOn(day);
      if (route) return route;
    }
    return pegged;
  }

  /**
   * Returns the route of each day from `first` to `last` that has one, oldest first, or else a single route of pegs.
   */
  routes(source: string, target: string, first: number, last: number): Route[] {
    const { pegged, routeOn } = this.#routerFor(source, target);
    const routes = this.#days
      .slice(this.#countUpTo(first - 1), this.#countUpTo(last))
      .map(routeOn)
      .filter((route) => route !== undefined);
    return routes.length === 0 && pegged ? [pegged] : routes;
  }

  #routerFor(source: string, target: string): Router {
    const vias = this.#commonNeighbours(source, target);
    const peg = this.#legsOf(PEG);
    const pegged = findRoute(source, vias, target, peg);
    const routeOn = (day: number): Route | undefined => {
      const dated = this.#legsOf(day);
      const route = findRoute(source, vias, target, dated);
      // A pair that pegs alone can join gains nothing from a detour over a floating rate.
      if (route || pegged) return route;
      return findRoute(source, vias, target, (from, to) => dated(from, to) ?? peg(from, to));
    };
    return { pegged, routeOn };
  }

  #legsOf(day: number): LegFinder {
    return (from, to) =>
      this.#histories.get(from)?.get(to)?.get(day) ?? this.#histories.get(to)?.get(from)?.get(day);
  }

  #link(source: string, target: string): History {
    entry(this.#neighbours, source, () => new Set<string>()).add(target);
    entry(this.#neighbours, target, () => new Set<string>()).add(source);
    return new Map();
  }

  /** Returns the codes that share a record with `a` and also one with `b`, in alphabetical order. */
  #commonNeighbours(a: string, b: string): string[] {
    const ofA = this.#neighbours.get(a);
    const ofB = this.#neighbours.get(b);
    if (!ofA || !ofB) return [];
    const [fewer, more] = ofA.size < ofB.size ? [ofA, ofB] : [ofB, ofA];
    return [...fewer].filter((code) => more.has(code)).sort();
  }

  /** Returns how many of the days are on or before this one. */
  #countUpTo(day: number): number {
    let low = 0;
    let high = this.#days.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#days[middle] ?? day) <= day) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function findRoute(
  source: string,
  vias: readonly string[],
  target: string,
  leg: LegFinder,
): Route | undefined {
  const direct = leg(source, target);
  if (direct) return [direct];
  for (const via of vias) {
    const first = leg(source, via);
    const second = first && leg(via, target);
    if (first && second) return [first, second];
  }
  return undefined;
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
