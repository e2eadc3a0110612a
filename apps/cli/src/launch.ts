#!/usr/bin/env node
import { Bundle } from './bundle';

const program = new Bundle('modlift-program.cjs');
if (program.wantsCache) {
  // Threads only read their cache.
  new Bundle('modlift-tasks.cjs').writeCache();
  program.writeCache();
}
program.run();
