import { it } from 'vitest';
import { foreignExchangeContract } from 'mintmark/testing';
import { records } from './lookup-rules.js';
import { TODAY } from './services.js';

/** The rates of the published contract, for the exchanges that are set up before a check hands them over. */
export const PER_EURO = { BGN: '1.95583', HRK: '7.5345' };
export const RECORDS = records(`EUR BGN 1.95583 ${TODAY} Bank`, `EUR HRK 7.5345 ${TODAY} Bank`);

/** Runs the contract suite that `mintmark/testing` gives to users. */
export function itKeepsTheContract(create, options = {}) {
  for (const { name, run } of foreignExchangeContract(create, options)) it(name, run);
}
