// Provokes every message that Mintmark can give, and compares them with messages.txt. After a change of wording, run
// this file with `-u`, and read the difference as a user would.
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sentencesIn } from './sentences.js';

/** An action throws an error, rejects with one, or returns one message or a list of messages. */
async function messagesOf(action) {
  let result;
  try {
    result = await action();
  } catch (error) {
    if (!['MoneyError', 'ConfigError'].includes(error.name)) throw error;
    return [error.code ? `${error.code}: ${error.message}` : error.message];
  }
  const messages = [result].flat();
  if (messages.length > 0 && messages.every((message) => typeof message === 'string')) return messages;
  throw new Error(`This case gave no message: ${action}`);
}

// Each file in `cases` exports its `actions`, the `folders` of src that they cover, and any `filesWithoutMessages`.
const areas = [];
for (const file of readdirSync('test/messages/cases').sort()) {
  const name = file.replace(/\.ts$/, '');
  const { actions, ...source } = await import(`./cases/${name}.ts`);
  const messages = new Set();
  for (const action of actions) for (const message of await messagesOf(action)) messages.add(message);
  areas.push({ name, messages: [...messages], ...source });
}

describe.each(areas)('the messages of $name', ({ messages, folders, filesWithoutMessages }) => {
  it('include every sentence that is written in the source', () => {
    const sentences = folders.flatMap((folder) => sentencesIn(`src/${folder}`, filesWithoutMessages));
    const unseen = sentences.filter(({ pattern }) => !messages.some((message) => pattern.test(message)));
    expect(sentences).not.toEqual([]);
    expect(unseen.map(({ place }) => place)).toEqual([]);
  });

  it('end as a sentence does', () => {
    expect(messages.filter((message) => !/[.?]["')]?$/.test(message))).toEqual([]);
  });
});

it('gives the messages that were reviewed', async () => {
  const text = areas.map(({ name, messages }) => `# ${name}\n\n${messages.join('\n')}\n`).join('\n');
  await expect(text).toMatchFileSnapshot('messages.txt');
});
