// Installs what is missing in the checkout, and in each folder that is named. This lets `npm start` and `npm test` work
// on a fresh clone. It runs before anything is installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

for (const folder of ['.', ...process.argv.slice(2)]) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const isInstalled = (name) => existsSync(`${folder}/node_modules/${name}/package.json`);
  if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
    console.error('Installing dependencies…');
    execSync('npm ci --include=dev --ignore-scripts --loglevel=error', {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    });
  }

  // This is the only package whose install script is needed.
  const sqlite = `${folder}/node_modules/better-sqlite3`;
  if (devDependencies['better-sqlite3'] && !existsSync(`${sqlite}/build/Release/better_sqlite3.node`)) {
    console.error('Fetching or compiling better-sqlite3, which may take a few minutes…');
    execSync('npm run install', { cwd: sqlite, stdio: 'pipe' });
  }
}
