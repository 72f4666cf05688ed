// Writes everything that VitePress reads. The package must be built first.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES_FOLDER, PROJECT_FOLDER, REPOSITORY } from './folders.js';
import { copyPage, PAGES } from './pages.js';
import { buildPlayground } from './playground/build.js';
import { writeReference } from './reference/write.js';

for (const folder of [PAGES_FOLDER, PROJECT_FOLDER]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}
PAGES.forEach(copyPage);
generateModules();
await Promise.all([buildPlayground(), writeReference()]);

/** The pages import the modules that the config on the generator's page describes. */
function generateModules(): void {
  const page = readFileSync(join(REPOSITORY, 'docs/generator.md'), 'utf8');
  const config = /^```json\r?\n([^]*?)^```/m.exec(page)?.[1];
  if (config === undefined) throw new Error('docs/generator.md must show a config in a json block.');
  writeFileSync(join(PROJECT_FOLDER, 'mintmark.config.json'), config);
  execFileSync(process.execPath, [join(REPOSITORY, 'dist/esm/cli.js'), 'generate'], { cwd: PROJECT_FOLDER });
}
