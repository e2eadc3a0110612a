import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { eventually, preloading, scratchFolder, start } from './program';

test.runIf(process.versions.v8.startsWith('11.3.'))(
  'optimization is delayed once the threads have started, except while the watchdog does',
  async () => {
    const file = join(scratchFolder(), 'system');
    writeFileSync(file, generate('cyclic9'));
    // The watchdog's timer waits for the first flag.
    const script = `const v8 = require('node:v8');
      const [setFlags, timer] = [v8.setFlagsFromString, setTimeout];
      let startWatchdog;
      globalThis.setTimeout = (action, delay, ...rest) =>
        delay === 150 ? ((startWatchdog = action), timer(() => {})) : timer(action, delay, ...rest);
      v8.setFlagsFromString = (flag) => {
        setFlags(flag);
        fs.writeSync(2, flag + ' ' + v8.cachedDataVersionTag() + '\\n');
        if (startWatchdog) timer(startWatchdog);
        startWatchdog = undefined;
      };
      if (require('node:worker_threads').isMainThread) fs.writeSync(2, 'first ' + v8.cachedDataVersionTag() + '\\n');`;
    const running = start(['gb', file, '--threads', '2'], '', preloading(script));
    await eventually(() => expect(running.stderr.split('\n')).toHaveLength(5));
    // V8 takes cached bytecode only under the tag with which it was made.
    const [first, delayed, meanwhile, last] = running.stderr.match(/\d+$/gm);
    expect([meanwhile, last]).toEqual([first, delayed]);
    expect(delayed).not.toBe(first);
  },
);
