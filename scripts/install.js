// Lets `npm start` and `npm test` work on a fresh clone. It runs before anything is installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isInstalled = (name) => existsSync(`node_modules/${name}/package.json`);
const stdio = ['ignore', 2, 2];

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts --loglevel=error', { stdio });
}

// Only the tests need SQLite's addon. Where it must be compiled that takes minutes, so "allowScripts" in
// package.json spares those who install Mintmark from git.
const SQLITE = 'node_modules/better-sqlite3';
if (process.argv.includes('--sqlite') && !existsSync(`${SQLITE}/build/Release/better_sqlite3.node`)) {
  console.error('Fetching or compiling SQLite…');
  execSync('npm run install', { cwd: SQLITE, stdio: 'pipe' });
}
