import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { attempt } from '../../core/errors/attempt.js';
import { showText } from '../../core/errors/show.js';
import { configError } from '../generator/config-error.js';
import { parseConfigText } from '../generator/config-text.js';
import { readConfig } from '../generator/config.js';
import { checkContexts } from '../generator/conflicts.js';
import { planModule } from '../generator/plan.js';
import { renderModule } from '../generator/render.js';
import { readText, type TextFile } from './text-file.js';
import { collide, identify, resolveOut, type FileIdentity } from './paths.js';
import { DEFAULT_CONFIG } from '../terminal.js';

/**
 * Returns the path from `cwd` to the nearest config, in that folder or one above it. The search stops at the root of a
 * Git repository, because a config further up belongs to another project. If there is none, this gives the usual name.
 */
export function findConfig(cwd: string): string {
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    const path = join(folder, DEFAULT_CONFIG);
    if (existsSync(path)) return relative(cwd, path);
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) return DEFAULT_CONFIG;
  }
}

/** Renders the modules that a config file asks for. Each `out` is relative to the config's own folder. */
export function modulesOfConfig(name: string, cwd: string): TextFile[] {
  const path = resolve(cwd, name);
  const text = readText(path);
  if (text === undefined) {
    throw configError(
      name,
      name,
      'There is no such file. Run `mintmark init` to start a config, or name the currencies, as in `mintmark generate EUR USD --out src/money.ts`.',
    );
  }
  return withinConfig(name, () => modulesOfJson(parseConfigText(text), dirname(path)));
}

/** Runs the action. If it throws a `MoneyError`, the name of the config is put in front of the message. */
export function withinConfig(name: string, action: () => TextFile[]): TextFile[] {
  const result = attempt(action);
  if (!result.ok) throw configError(name, name, result.error.message);
  return result.value;
}

/** Renders the modules that a parsed config asks for. Each `out` is relative to `folder`. */
export function modulesOfJson(json: unknown, folder: string): TextFile[] {
  const modules = readConfig(json).map((module, index) => ({
    out: module.out,
    path: resolveOut(folder, module.out),
    plan: planModule(module, `modules[${index}]`),
  }));
  checkContexts(modules.map(({ plan }) => plan));
  checkSeparateFiles(modules);
  return modules.map(({ path, plan }) => ({ path, text: renderModule(plan) }));
}

function checkSeparateFiles(modules: readonly { out: string; path: string }[]): void {
  const taken: FileIdentity[] = [];
  for (const [index, { out, path }] of modules.entries()) {
    const file = identify(path);
    const earlier = taken.findIndex((other) => collide(file, other));
    if (earlier >= 0) {
      throw configError(
        `modules[${index}].out`,
        out,
        `The path ${showText(out)} leads to the same file as modules[${earlier}].out, directly or through a link. Give each module its own file.`,
      );
    }
    taken.push(file);
  }
}
