import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Reads and writes files in a folder. */
export function folderAt(path) {
  return {
    path: (name = '') => join(path, name),
    read: (name) => readFileSync(join(path, name), 'utf8'),
    list: () => readdirSync(path, { recursive: true }).sort(),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(path, name)), { recursive: true });
        const isText = typeof content === 'string' || Buffer.isBuffer(content);
        writeFileSync(join(path, name), isText ? content : JSON.stringify(content, null, 2));
      }
      return this;
    },
  };
}

/** A folder with these files, which is removed when the test ends. */
export function scratch(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'mintmark-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return folderAt(path).write(files);
}
