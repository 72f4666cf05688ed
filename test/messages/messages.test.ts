// Provokes every message that Mintmark can give, and compares them with messages.txt. After a change of wording, run
// this file with `-u`, and read the difference as a user would.
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { provoke } from './provoke.js';
import { sentencesIn } from './sentences.js';

// Each file in `cases` exports its `actions`, the `folders` of src that they cover, and any `filesWithoutMessages`.
const areas = [];
for (const file of readdirSync('test/messages/cases').sort()) {
  const name = file.replace(/\.ts$/, '');
  const { actions, ...source } = await import(`./cases/${name}.ts`);
  areas.push({ name, messages: await provoke(actions), ...source });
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
