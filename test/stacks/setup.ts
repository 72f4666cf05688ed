import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import pack from '../package/pack.js';

/** No tool may report its use, or look for a newer version of itself. */
const QUIET = {
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
  SCARF_ANALYTICS: 'false',
};

/** Packs the package, and puts the frameworks where every project in the workspace finds them. */
export default function setUp({ provide }) {
  Object.assign(process.env, QUIET);
  return pack({
    provide(name, value) {
      if (name === 'workspace')
        symlinkSync(resolve('test/stacks/packages/node_modules'), join(value, 'node_modules'));
      provide(name, value);
    },
  });
}
