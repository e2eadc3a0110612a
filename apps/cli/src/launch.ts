#!/usr/bin/env node
import { Bundle } from './bundle';
import { compileKernels, discardKernels } from './kernel-cache';
import { runSampleJob, sampleJob } from './sample-job';

function fillCache(): void {
  runSampleJob(__filename, 'program');
  compileKernels();
  // Threads run the kernels' machine code, and so try it out.
  if (runSampleJob(__filename, 'threads')) return;
  discardKernels();
  runSampleJob(__filename, 'threads');
}

const program = new Bundle('modlift-program.cjs');
// A job that fails ends by `exit`, without this event.
if (sampleJob) process.once('beforeExit', () => program.writeCache());
else program.delegateCache(fillCache);
program.run();
