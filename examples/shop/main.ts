import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { openLegacy, openOrders, type Import } from './files/imports.js';
import { isUsersToFix } from './files/input-error.js';
import { loadRates } from './files/rates.js';
import { HEADING, saleLine, totalLine } from './report.js';
import { Screen } from './screen.js';
import { Shop } from './shop.js';
import { BULK_ORDER, catalogLine, closingLines, incompleteLines, otherContextLines } from './story.js';

const USAGE = 'Usage: npm start -- [--orders FILE] [--legacy FILE] [--rates FILE] [--other-rates FILE]';
const FILE = { type: 'string' } as const;
const FLAGS = {
  orders: FILE,
  legacy: FILE,
  rates: FILE,
  'other-rates': FILE,
  help: { type: 'boolean' },
} as const;

async function main(screen: Screen): Promise<number> {
  const { orders, legacy, rates, 'other-rates': otherRates, help } = parseArgs({ options: FLAGS }).values;
  if (help) return screen.print(USAGE).then(() => 0);
  const isSample = orders === undefined && legacy === undefined;

  // Every file is opened before anything is printed.
  const exchange = await loadRates(pathOf(rates, 'ecb-rates.csv'), pathOf(otherRates, 'other-rates.csv'));
  const imports: Import[] = [];
  if (isSample || orders !== undefined) imports.push(await openOrders(pathOf(orders, 'orders.csv')));
  if (isSample || legacy !== undefined) imports.push(await openLegacy(pathOf(legacy, 'legacy.csv')));

  const shop = new Shop(exchange, async (sale, outcome) => {
    const line = saleLine(sale, outcome);
    if (line) await screen.print(line);
  });
  for (const line of isSample ? [catalogLine(), '', HEADING] : [HEADING]) await screen.print(line);
  if (isSample) await shop.sell(BULK_ORDER, '2026-03-30', 'DE');
  let refused = 0;
  for (const run of imports) refused += await run(shop, screen);

  const warning = incompleteLines(refused, shop);
  for (const line of [totalLine(await shop.reporting.total()), ...warning, '', ...(await closingLines(shop))])
    await screen.print(line);
  for (const line of isSample ? await otherContextLines() : []) await screen.print(line);
  return warning.length > 0 ? 1 : 0;
}

/** npm runs a script in the package's folder, and says in INIT_CWD where the user is. */
function pathOf(given: string | undefined, sample: string): string {
  return given === undefined
    ? fileURLToPath(new URL(`data/${sample}`, import.meta.url))
    : resolve(process.env.INIT_CWD ?? '', given);
}

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit(1));

const screen = new Screen();
process.exitCode = await main(screen).catch(async (error: unknown) => {
  if (!isUsersToFix(error)) throw error;
  await screen.warn(error.message);
  return 2;
});
await screen.flush();
