// Generates `mintmark/currencies` and the modules of the examples and type tests, or with --check only names what is stale.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { CATALOGUE } from '../src/currencies/catalogue/table.js';
import { modulesOfConfig } from '../src/cli/files/config-file.js';
import { syncModules } from '../src/cli/files/sync-modules.js';
import { planModule } from '../src/cli/generator/plan.js';
import { renderModule } from '../src/cli/generator/render.js';

const cwd = process.cwd();
const out = resolve('src/currencies/generated.ts');
const currencies = CATALOGUE.filter(({ exponent }) => exponent !== undefined).map(({ code }) => code);
const catalogue = { path: out, text: renderModule(planModule({ out, currencies }, ''), './shipped.js') };

const modules = ['type-tests', ...readdirSync('examples').map((name) => `examples/${name}`)]
  .map((folder) => `${folder}/mintmark.config.json`)
  .filter((config) => existsSync(config))
  .flatMap((config) => modulesOfConfig(config, cwd));

const check = process.argv.includes('--check');
process.exitCode = syncModules([catalogue, ...modules], {
  check,
  cwd,
  log: console.log,
  error: console.error,
});
