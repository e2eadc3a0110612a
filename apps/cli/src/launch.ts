#!/usr/bin/env node
import { Bundle } from './bundle';

/** The variable that marks the process which runs a sample job for the cache. */
const SAMPLE = 'MODLIFT_SAMPLE_JOB';

/** Bytecode takes time to load, and most is never called. A small job calls what nearly every job does. */
function runSample(): void {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  spawnSync(process.execPath, [__filename, 'solve', '-'], {
    input: '(x^2 + y^2 - 7)*(x - 1) = 0\nx*y - 1/2*y = 3\n',
    env: { ...process.env, [SAMPLE]: '1' },
    timeout: 10_000,
  });
}

const program = new Bundle('modlift-program.cjs');
// A job that fails ends by `exit`, without this event.
if (process.env[SAMPLE]) process.once('beforeExit', () => program.writeCache());
else if (program.wantsCache) {
  // Threads only read their cache.
  new Bundle('modlift-tasks.cjs').writeCache();
  program.delegateCache(runSample);
  program.writeCache();
}
program.run();
