import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Packs the package and installs it once, outside the checkout, for every test of this project. CI packs it beforehand,
 * and names the tarball in MINTMARK_TARBALL.
 */
export default function pack({ provide }) {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'mintmark-package-')));
  const npm = (args, cwd) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
  const tarball =
    process.env.MINTMARK_TARBALL ??
    join(workspace, npm(['pack', '--pack-destination', workspace]).split('\n').at(-1));

  const installed = join(workspace, 'installed');
  mkdirSync(installed);
  writeFileSync(join(installed, 'package.json'), '{}');
  npm(['install', '--prefix', installed, '--prefer-offline', '--no-audit', '--no-fund', tarball], installed);

  provide('tarball', tarball);
  provide('installed', join(installed, 'node_modules'));
  provide('workspace', workspace);
  return () => rmSync(workspace, { recursive: true, force: true });
}
