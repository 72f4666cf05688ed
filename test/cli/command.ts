import { run } from '../../src/cli/run.js';

export const CONFIG = 'mintmark.config.json';

/** A config whose modules have a default file and currency. */
export const config = (...modules) => ({
  modules: modules.map((module) => ({ out: 'money.ts', currencies: ['EUR'], ...module })),
});

/** Runs the command in a scratch folder, or in one of its subfolders. */
export function mintmark(folder, command, subfolder = '.') {
  const lines = [];
  const print = (line) => lines.push(line);
  const status = run(command.split(' ').filter(Boolean), {
    cwd: folder.path(subfolder),
    log: print,
    error: print,
  });
  return { status, output: lines.join('\n') };
}
