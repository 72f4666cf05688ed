import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from 'vitest';

const folder = process.env.MINTMARK_SHARED;

/** A suite that needs the publishers' files. Without MINTMARK_SHARED it is reported as skipped. */
export const describeShared = describe.skipIf(!folder);

export const sharedPath = (path) => resolve(folder, path);
export const readShared = (path) => readFileSync(sharedPath(path), 'utf8');

/** The cases in a shared file, or one placeholder for the skipped suite to show. */
export const sharedCases = (path, select = (json) => json) =>
  folder ? select(JSON.parse(readShared(path))) : [{ id: 'needs MINTMARK_SHARED' }];
