import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { fieldsOf } from '../../core/errors/arguments.js';
import { showText } from '../../core/errors/show.js';
import { configError } from '../generator/config-error.js';
import { parseConfigText, withModule } from '../generator/config-text.js';
import { findConfig, modulesOfJson, withinConfig } from '../files/config-file.js';
import { packagesOf, shippedContexts, type Context } from './contexts.js';
import { readText, type TextFile } from '../files/text-file.js';
import { whileLocked } from '../files/lock.js';
import { resolveOut } from '../files/paths.js';
import { DEFAULT_CONFIG, EXIT, type Terminal } from '../terminal.js';
import { writeAll } from '../files/write-files.js';

const OPTIONS = { out: { type: 'string' }, config: { type: 'string' } } as const;

const EMPTY_CONFIG = `{
  "$schema": "./node_modules/mintmark/config.schema.json",
  "modules": []
}
`;

/** Runs `mintmark add`, and returns the exit status. Everything is checked before the first file is written. */
export async function add(args: readonly string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  const contexts = shippedContexts();
  const [name, another] = positionals;
  if (name === undefined && values.out === undefined) return list(contexts, terminal);
  if (name === undefined)
    throw configError('', name, 'Name the context to copy. Run `mintmark add` to list them.');
  if (another !== undefined)
    throw configError('', another, 'Add one context at a time, and name its folder with --out.');

  const context = contextNamed(name, contexts);
  if (!values.out) {
    const message = `This option is missing. Name the folder to copy to, as in \`--out src/${context.name}\`.`;
    throw configError('--out', values.out, message);
  }

  const { cwd, log } = terminal;
  const folder = resolveOut(cwd, values.out);
  const copies = Array.from(context.files, ([file, text]) => ({ path: join(folder, file), text }));
  const modulePath = join(folder, context.module.out);
  const configPath = values.config === undefined ? projectConfig(cwd) : resolve(cwd, values.config);
  const files = await whileLocked(configPath, () => {
    const planned = [...copies, ...configWithModule(context, modulePath, configPath, cwd)];
    checkAbsent(planned.slice(0, -1), cwd);
    writeAll(planned);
    return planned;
  });

  for (const { path } of files) log(`Wrote ${relative(cwd, path)}`);
  log(
    `Start with ${relative(cwd, join(folder, 'README.md'))}. The tests need: npm install --save-dev ${packagesOf(context).join(' ')}`,
  );
  return EXIT.ok;
}

function list(contexts: readonly Context[], { log }: Terminal): number {
  log('Copy one of these contexts with: mintmark add <context> --out <folder>\n');
  for (const { name, summary } of contexts) log(`  ${name.padEnd(12)}${summary}`);
  return EXIT.ok;
}

function contextNamed(name: string, contexts: readonly Context[]): Context {
  const context = contexts.find((each) => each.name === name.toLowerCase());
  if (context) return context;
  const names = contexts.map((each) => each.name).join(', ');
  throw configError('', name, `${showText(name)} is not a context. Choose one of ${names}.`);
}

/**
 * Throws if any of the files exists, unless it is just as a run that was killed left it. A link that leads nowhere counts
 * as a file too, because writing would follow it.
 */
function checkAbsent(files: readonly TextFile[], cwd: string): void {
  const taken = files.find(({ path, text }) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats && !(stats.isFile() && readText(path) === text);
  });
  if (taken === undefined) return;
  const name = relative(cwd, taken.path);
  throw configError(
    name,
    name,
    'This file already exists, so nothing was changed. Choose another folder with --out.',
  );
}

/**
 * Returns the config that `generate` would find. If there is none, a new one belongs beside the nearest package.json.
 */
function projectConfig(cwd: string): string {
  const found = resolve(cwd, findConfig(cwd));
  for (let folder = resolve(cwd); !existsSync(found); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return join(folder, DEFAULT_CONFIG);
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) break;
  }
  return found;
}

/** Returns the context's generated module, and the project's config with that module added. */
function configWithModule(
  { module }: Context,
  modulePath: string,
  configPath: string,
  cwd: string,
): TextFile[] {
  const out = relative(dirname(configPath), modulePath).replaceAll(sep, '/');
  const before = readText(configPath) ?? EMPTY_CONFIG;
  return withinConfig(relative(cwd, configPath), () => {
    const config = fieldsOf(parseConfigText(before));
    const added = { ...module, out };
    // The new module is checked last, so that a message numbers the others as the user's file does.
    const modules = modulesOfJson(
      { ...config, modules: [...otherModules(config, out), added] },
      dirname(configPath),
    );
    const text = withModule(before, added);
    const hasCrLf = existsSync(configPath) && readFileSync(configPath).includes('\r');
    return [...modules.slice(-1), { path: configPath, text: hasCrLf ? text.replaceAll('\n', '\r\n') : text }];
  });
}

/** Returns a config's modules. The entry of a copy that was deleted may hold the user's own currencies, so none may write to `out`. */
function otherModules({ modules }: Readonly<Record<string, unknown>>, out: string): unknown[] {
  if (!Array.isArray(modules))
    throw configError('modules', undefined, 'This list is missing. Add "modules": [] to the config.');
  if (!modules.some((module) => fieldsOf(module).out === out)) return modules;
  const message = `A module already writes to ${showText(out)}. Remove it from the config, or choose another folder with --out.`;
  throw configError('', out, message);
}
