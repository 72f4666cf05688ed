import { dirname, resolve } from 'node:path';
import { attempt } from '../errors/attempt.js';
import { configError, readConfig } from '../generator/config.js';
import { planModule } from '../generator/plan.js';
import { renderModule } from '../generator/render.js';
import { readText, type TextFile } from './files.js';

/** The modules that a config file asks for. Each `out` counts from the config's own folder. */
export function modulesOfConfig(name: string, cwd: string): TextFile[] {
  const path = resolve(cwd, name);
  const text = readText(path);
  if (text === undefined) {
    throw configError(
      name,
      name,
      'no such file. Run `mintmark init`, or name currencies: mintmark generate EUR USD --out src/money.ts',
    );
  }
  const modules = attempt(() => render(parse(text), dirname(path)));
  if (!modules.ok) throw configError(name, name, modules.error.message);
  return modules.value;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as SyntaxError).message.replace(/\s+/g, ' ');
    const position = /at position (\d+)/.exec(reason)?.[1];
    const line = position === undefined ? '' : `line ${text.slice(0, Number(position)).split('\n').length}`;
    throw configError(
      line,
      text,
      `is not valid JSON (${reason}). JSON takes double quotes, and no comments or trailing commas.`,
    );
  }
}

function render(json: unknown, folder: string): TextFile[] {
  const taken = new Set<string>();
  return readConfig(json).map((module, index) => {
    const field = `modules[${index}]`;
    const path = resolve(folder, module.out.replaceAll('\\', '/'));
    // Letter case makes no other file on macOS and Windows.
    if (taken.has(path.toLowerCase()))
      throw configError(`${field}.out`, module.out, 'is the file of an earlier module: choose another.');
    taken.add(path.toLowerCase());
    return { path, text: renderModule(planModule(module, field)) };
  });
}
