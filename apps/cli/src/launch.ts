#!/usr/bin/env node
import { Bundle } from './bundle';
import { compileKernels, discardKernels, loadKernels } from './kernel-cache';
import { isSampleJob, runSampleJob } from './sample-job';

function fillCache(): void {
  // Threads only read their cache.
  new Bundle('modlift-tasks.cjs').writeCache();
  compileKernels();
  if (runSampleJob(__filename)) return;
  discardKernels();
  runSampleJob(__filename);
}

const program = new Bundle('modlift-program.cjs');
if (isSampleJob()) {
  // The job tries out the kernels' machine code.
  loadKernels();
  // A job that fails ends by `exit`, without this event.
  process.once('beforeExit', () => program.writeCache());
} else {
  program.delegateCache(fillCache);
  program.writeCache();
}
program.run();
