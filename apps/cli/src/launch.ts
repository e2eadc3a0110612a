#!/usr/bin/env node
import { Bundle } from './bundle';
import { isSampleJob, runSampleJob } from './sample-job';

const program = new Bundle('modlift-program.cjs');
// A job that fails ends by `exit`, without this event.
if (isSampleJob()) process.once('beforeExit', () => program.writeCache());
else if (program.wantsCache) {
  // Threads only read their cache.
  new Bundle('modlift-tasks.cjs').writeCache();
  program.delegateCache(() => runSampleJob(__filename));
  program.writeCache();
}
program.run();
