import { existsSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';

/** Returns the full path of an `out`, whose folders may be separated by slashes or backslashes. */
export function resolveOut(folder: string, out: string): string {
  return resolve(folder, out.replaceAll('\\', '/'));
}

/** Finds where a write to the path would land once every symbolic link is followed. The file need not exist yet. */
export function followLinks(path: string): string {
  // A loop of links makes `statSync` throw, so the recursion below always ends.
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  if (dirname(path) === path) return path;

  const folder = followLinks(dirname(path));
  const isDanglingLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isDanglingLink ? followLinks(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

/** What tells one file from another, whichever link leads to it. */
export interface FileIdentity {
  readonly place: string;
  readonly inode: string | undefined;
}

/** Returns the identity of the file at a path. Letter case and Unicode form are ignored, as they are on macOS. */
export function identify(path: string): FileIdentity {
  const stats = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  return {
    place: followLinks(path).normalize().toLowerCase(),
    inode: stats && stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : undefined,
  };
}

/** Whether the two are one file, or one would have to be a folder that holds the other. */
export function collide(a: FileIdentity, b: FileIdentity): boolean {
  if (a.inode !== undefined && a.inode === b.inode) return true;
  return (a.place + sep).startsWith(b.place + sep) || b.place.startsWith(a.place + sep);
}
