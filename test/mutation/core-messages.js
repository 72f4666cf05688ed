// The core's share of test/messages/messages.test.ts, which as a whole would load ESLint and the compiler for each mutant.
import { readFileSync } from 'node:fs';
import { actions } from '../messages/cases/core.ts';
import { provoke } from '../messages/provoke.ts';
import { expect, it } from './runner.js';

it('gives the messages of the core that were reviewed', async () => {
  const [, reviewed] = /^# core\n\n(.*?)\n\n/ms.exec(readFileSync('test/messages/messages.txt', 'utf8'));
  expect(await provoke(actions)).toEqual(reviewed.split('\n'));
});
