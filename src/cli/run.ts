import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMoneyError } from '../core/errors/money-error.js';
import { show } from '../core/errors/show.js';
import { configError } from './generator/config-error.js';
import { add } from './commands/add.js';
import { generate } from './commands/generate.js';
import { init } from './commands/init.js';
import { packageRoot } from './files/package-root.js';
import { DEFAULT_CONFIG, EXIT, type Terminal } from './terminal.js';

const HELP = `Generates TypeScript types for your currencies.

Usage
  mintmark generate EUR USD JPY --out src/money.ts   one module, from arguments
  mintmark generate [--config FILE]                  every module of ${DEFAULT_CONFIG}
  mintmark init                                      write a starter ${DEFAULT_CONFIG}
  mintmark add                                       list the example bounded contexts
  mintmark add sales --out src/sales [--config FILE] copy one with its tests, and generate its module

Options of generate
  --check            write nothing; exit with 1 and name each stale file
  --config FILE      read this config, not the nearest one in this folder or above
  --out FILE         the module to write
  --context NAME     brand the currencies for one bounded context
  --precision N      the decimals of precise money
  --rounding MODE    the default rounding mode, such as halfEven
  --kinds LIST       which constructors to export: precise, rounded or precise,rounded
  --money KIND       also export precise or rounded money as Money
  --roles LIST       export a role set for each role, such as order,payout

  -h, --help         show this text
  -v, --version      show the version

The exit status is 0 on success, and 1 if --check finds a stale file.
It is 2 if the command is refused, in which case no file is changed.`;

const COMMANDS = new Map<string, typeof dispatch>([
  ['generate', generate],
  ['init', init],
  ['add', add],
]);

/** Runs the `mintmark` command and returns its exit status. Bad input prints one message, and never a stack trace. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (!isUserError(error)) throw error;
    terminal.error(
      error.code.startsWith('ERR_PARSE_ARGS')
        ? `${error.message.split('. ')[0]}. See mintmark --help.`
        : error.message,
    );
    return EXIT.refused;
  }
}

function dispatch(args: readonly string[], terminal: Terminal): number | Promise<number> {
  const [name = 'help', ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    terminal.log(HELP);
    return EXIT.ok;
  }
  if (name === '--version' || name === '-v') {
    terminal.log(version());
    return EXIT.ok;
  }

  const command = COMMANDS.get(name);
  if (command) return command(rest, terminal);
  const names = [...COMMANDS.keys()].join(', ');
  throw configError('', name, `${show(name)} is not a command. Choose one of ${names}.`);
}

function version(): string {
  const manifest = join(packageRoot(), 'package.json');
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}

/** Whether the user can fix the error. That holds for Mintmark's errors, and for those about an option, a file or its lock. */
function isUserError(error: unknown): error is Error & { code: string } {
  if (isMoneyError(error)) return true;
  return (
    error instanceof Error &&
    'code' in error &&
    ('syscall' in error || /^(?:ERR_PARSE_ARGS|ELOCKED)/.test(String(error.code)))
  );
}
