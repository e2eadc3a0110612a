// The small jobs whose bytecode becomes the code cache. Bytecode takes time to load and to collect, and most is never
// called. A small job calls what nearly every job does.
import { runWriter } from './cache-folder';

/** The variable that marks a process which runs one. */
const SAMPLE = 'MODLIFT_SAMPLE_JOB';

/** The first system is solved for the cache of the program. The second adds to that, and gives the cache of its threads. */
const systems = {
  program: '(x^2 + y^2 - 7)*(x - 1) = 0\nx*y - 1/2*y = 3\n',
  threads: 'x^3 + 17*y*z = 101\ny^3 - 19*x*z + x = 103\nz^2 + 23*x*y - y = 1/107\n',
};

type Sample = keyof typeof systems;

/** The job that this process runs, if any. */
export const sampleJob = process.env[SAMPLE] as Sample | undefined;

/** False if it fails. */
export function runSampleJob(program: string, sample: Sample): boolean {
  const flags = sample === 'threads' ? ['--threads', '1'] : [];
  return runWriter([program, 'solve', '-', ...flags], {
    input: systems[sample],
    env: { ...process.env, [SAMPLE]: sample },
  });
}
