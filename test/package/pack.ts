import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Packs the package once, outside the checkout, for every test of this project. */
export default function pack({ provide }) {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'mintmark-package-')));
  execFileSync('npm', ['pack', '--pack-destination', workspace], { stdio: 'pipe' });
  provide('tarball', join(workspace, readdirSync(workspace)[0]));
  provide('workspace', workspace);
  return () => rmSync(workspace, { recursive: true, force: true });
}
