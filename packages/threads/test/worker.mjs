import { threadId } from 'node:worker_threads';
import { serve } from '../dist/index.js';

let lastShared;
let team;

/** The leader counts its uses of the memory, and copies to its arguments the number of helpers. */
const teamTask = {
  name: 'team',
  teamwork: {
    lead(given, task) {
      team = given;
      try {
        return task();
      } finally {
        team = undefined;
      }
    },
    help({ control }, poll) {
      while (!Atomics.load(control, 1)) poll();
      if (Atomics.load(control, 1) > 1) process.exit(1);
      Atomics.add(control, 0, 1);
      try {
        for (; ; Atomics.wait(control, 2, 0, 1)) poll();
      } finally {
        Atomics.sub(control, 0, 1);
      }
    },
  },
  run(_, state, poll) {
    if (!team) return 'alone';
    const uses = ++new Int32Array(team.memory.buffer)[0];
    Atomics.store(team.control, 1, Atomics.sub(state, 2, 1) > 0 ? 2 : 1);
    for (; Atomics.wait(state, 1, 0, 1) === 'timed-out'; poll()) Atomics.store(state, 0, Atomics.load(team.control, 0));
    return uses;
  },
};

export default serve([
  teamTask,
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
