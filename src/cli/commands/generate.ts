import { parseArgs } from 'node:util';
import { configError } from '../generator/config-error.js';
import { readModuleConfig } from '../generator/config.js';
import { planModule } from '../generator/plan.js';
import { renderModule } from '../generator/render.js';
import { findConfig, modulesOfConfig } from '../files/config-file.js';
import type { TextFile } from '../files/text-file.js';
import { resolveOut } from '../files/paths.js';
import { syncModules } from '../files/sync-modules.js';
import type { Terminal } from '../terminal.js';

const OPTIONS = {
  check: { type: 'boolean' },
  config: { type: 'string' },
  out: { type: 'string' },
  context: { type: 'string' },
  precision: { type: 'string' },
  rounding: { type: 'string' },
  kinds: { type: 'string' },
  money: { type: 'string' },
  roles: { type: 'string' },
} as const;

/** Runs `mintmark generate`, and returns the exit status. */
export function generate(args: readonly string[], terminal: Terminal): number {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  const { check = false, config, ...flags } = values;

  const hasModule = positionals.length > 0 || Object.keys(flags).length > 0;
  if (hasModule && config !== undefined) {
    throw configError(
      '--config',
      config,
      'This option cannot be combined with currencies or their options. Give one or the other.',
    );
  }
  const modules = hasModule
    ? [moduleOfArguments(positionals, flags, terminal.cwd)]
    : modulesOfConfig(config ?? findConfig(terminal.cwd), terminal.cwd);
  return syncModules(modules, { ...terminal, check });
}

function moduleOfArguments(
  codes: readonly string[],
  flags: Partial<Record<string, string>>,
  cwd: string,
): TextFile {
  const { out, precision, kinds, roles } = flags;
  if (out === undefined)
    throw configError(
      '--out',
      out,
      'This option is missing. Name the file to write, as in `--out src/money.ts`.',
    );

  const module = readModuleConfig({
    ...flags,
    currencies: codes.flatMap((code) => code.split(',')).filter(Boolean),
    precision: precision !== undefined && /^\d+$/.test(precision) ? Number(precision) : precision,
    kinds: kinds?.split(','),
    roles: roles?.split(',').map((role) => role.trim()),
  });
  return { path: resolveOut(cwd, out), text: renderModule(planModule(module, '')) };
}
