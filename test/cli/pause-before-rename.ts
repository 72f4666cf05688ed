// Loaded before the command, this stops it between writing its temporary files and moving them into place.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

fs.renameSync = () => {
  fs.writeSync(1, 'paused');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);
};
syncBuiltinESMExports();
