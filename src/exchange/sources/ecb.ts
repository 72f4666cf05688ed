import { dayAt, dayNumber } from '../../core/conversion/day.js';
import type { ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import { readEcbQuotes } from '../ecb/read-ecb-rates.js';
import type { Answer } from '../http/download.js';
import { feedOf } from '../http/feed.js';
import { readHttpOptions, type HttpExchangeOptions } from '../http/options.js';
import { exchangeOf } from '../calls/lookup.js';
import { EMPTY_BOARD, rateOnBoard, type Board, type Posting } from './board.js';

/** A file's boards, newest first. */
type Publications = readonly { readonly day: string; readonly board: Board }[];

const ECB = { provider: 'ECB', baseUrl: 'https://www.ecb.europa.eu/stats/eurofxref/', maxBytes: 2 ** 25 };

/** The ECB's files, smallest first, and how many days back each can reach. Over Easter the daily file covers five. */
const FILES = [
  { name: 'eurofxref-daily.xml', reach: 5 },
  { name: 'eurofxref-hist-90d.xml', reach: 90 },
  { name: 'eurofxref-hist.xml', reach: Infinity },
];

/**
 * Returns an exchange with the European Central Bank's reference rates, which begin in 1999. The rate for a day comes
 * from the last publication on or before that day. The exchange downloads the smallest of the bank's files that has it.
 *
 * @throws `INVALID_ARGUMENT` if an option is wrong.
 * @example
 * const rate = await ecbExchange().getRate(EUR, USD, { on: '2026-04-13' });
 */
export function ecbExchange(options: HttpExchangeOptions = {}): ForeignExchange {
  const settings = readHttpOptions(ECB, options);
  const feed = feedOf(settings, readPublications);
  /** The longest file loaded so far. Its rates are final for the days that it spans, so those need no new download. */
  let archive: Publications = [];

  async function boardFor(
    on: string | undefined,
    signal: AbortSignal | undefined,
  ): Promise<Board | undefined> {
    const archived = on !== undefined && on <= (archive[0]?.day ?? '') && boardIn(archive, on);
    if (archived) return archived;

    const age = on === undefined ? 0 : dayNumber(dayAt(settings.now())) - dayNumber(on);
    for (const { name } of FILES.filter(({ reach }) => age <= reach)) {
      const publications = await feed(name, signal);
      if (publications.length >= archive.length) archive = publications;
      const board = boardIn(publications, on);
      if (board) return board;
    }
    return undefined;
  }

  return exchangeOf(async (source, target, { on, signal }) =>
    rateOnBoard((await boardFor(on, signal)) ?? EMPTY_BOARD, source, target, on, settings),
  );
}

function boardIn(publications: Publications, on: string | undefined): Board | undefined {
  return publications.find(({ day }) => on === undefined || day <= on)?.board;
}

function readPublications({ status, text }: Answer): Publications | undefined {
  if (status !== 200) return undefined;
  const days = new Map<string, Map<string, Posting>>();
  for (const quote of readEcbQuotes(text)) {
    days.set(quote.date, (days.get(quote.date) ?? new Map<string, Posting>()).set(quote.code, quote));
  }
  return Array.from(days, ([day, postings]) => ({ day, board: { base: 'EUR', postings } })).sort((a, b) =>
    a.day < b.day ? 1 : -1,
  );
}
