import { run } from '../../src/cli/run.js';

export const CONFIG = 'mintmark.config.json';

/** A config whose modules have a default file and currency. */
export const config = (...modules) => ({
  modules: modules.map((module) => ({ out: 'money.ts', currencies: ['EUR'], ...module })),
});

/** Runs the command in a scratch folder, or in one of its subfolders. */
export async function mintmark(folder, command, subfolder = '.') {
  const lines = [];
  const print = (line) => lines.push(line);
  const status = await run(command.split(' ').filter(Boolean), {
    cwd: folder.path(subfolder),
    log: print,
    error: print,
  });
  return { status, output: lines.join('\n') };
}

/** Runs the commands one after another, and returns their exit statuses. */
export async function statusesOf(folder, commands) {
  const statuses = [];
  for (const command of commands) statuses.push((await mintmark(folder, command)).status);
  return statuses;
}
