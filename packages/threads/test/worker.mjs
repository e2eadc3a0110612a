import { threadId } from 'node:worker_threads';
import { serve } from '../dist/index.js';

let lastShared;

export default serve([
  { name: 'where', run: () => threadId },
  {
    name: 'seen before',
    run(shared) {
      const seen = shared === lastShared;
      lastShared = shared;
      return seen;
    },
  },
  {
    name: 'fail',
    run() {
      throw Object.assign(new Error('no room'), { name: 'OutOfMemoryError', code: 'memory' });
    },
  },
  {
    name: 'die',
    run(_, lives) {
      if (Atomics.sub(lives, 0, 1) > 0) process.exit(1);
      return 'survived';
    },
  },
  {
    name: 'spin',
    run(_, { polls, started }, poll) {
      Atomics.store(started, 0, 1);
      for (;;) if (polls) poll();
    },
  },
]);
