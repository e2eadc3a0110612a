// The small job whose bytecode becomes the code cache.

/** The variable that marks the process which runs it. */
const SAMPLE = 'MODLIFT_SAMPLE_JOB';

export function isSampleJob(): boolean {
  return Boolean(process.env[SAMPLE]);
}

/** Bytecode takes time to load, and most is never called. A small job calls what nearly every job does. False if it fails. */
export function runSampleJob(program: string): boolean {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const { status } = spawnSync(process.execPath, [program, 'solve', '-'], {
    input: '(x^2 + y^2 - 7)*(x - 1) = 0\nx*y - 1/2*y = 3\n',
    env: { ...process.env, [SAMPLE]: '1' },
    timeout: 10_000,
  });
  return status === 0;
}
