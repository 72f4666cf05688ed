import { attempt, type RateRecord } from 'mintmark';
import { RateTable, readEcbRates } from 'mintmark/exchange';
import { isUsersToFix } from './input-error.js';
import { SheetError } from './sheet/sheet-error.js';
import { openSheet } from './sheet/sheet.js';
import { readWholeText } from './sheet/text.js';

const COLUMNS = {
  date: { holds: 'day' },
  source: { holds: 'text' },
  target: { holds: 'text' },
  factor: { holds: 'number' },
  provider: { holds: 'text' },
} as const;

/** One table of the ECB's rates and of a second file, for what the ECB does not quote. */
export async function loadRates(ecbPath: string, otherPath: string): Promise<RateTable> {
  const text = await readWholeText(ecbPath);
  const ecb = attempt(() => readEcbRates(text));
  if (!ecb.ok) throw new SheetError(`${ecbPath}: ${ecb.error.message}`);
  return RateTable.of([...(await readOtherRates(otherPath)), ...ecb.value]);
}

async function readOtherRates(path: string): Promise<RateRecord[]> {
  const records: RateRecord[] = [];
  for await (const row of await openSheet(path, COLUMNS)) {
    try {
      const pair = { source: row.text('source'), target: row.text('target'), provider: row.text('provider') };
      records.push(
        ...RateTable.of([{ ...pair, date: row.day('date'), factor: row.number('factor').toString() }]),
      );
    } catch (error) {
      throw isUsersToFix(error) ? new SheetError(`${path}, line ${row.line}: ${error.message}`) : error;
    }
  }
  return records;
}
