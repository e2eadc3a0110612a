import { createRandom } from '@modlift/number-theory';
import type { Task } from './executor';
import type { Image, Rejection } from './image';
import { liftTask } from './lifting/lift-parts';
import type { ModularAlgorithm, PrimeContext } from './problem';
import { areOutcomes, areResidues, isImage } from './well-formed';

export interface Job<Input> {
  readonly input: Input;
  readonly seed: string;
}

export interface PlannedJob<Input, Plan> extends Job<Input> {
  readonly plan: Plan;
  /** How many residues a replay gives for each prime. */
  readonly residueCount: number;
}

export interface AlgorithmTasks<Input, Plan> {
  readonly images: Task<Job<Input>, readonly number[], (Image | Rejection)[]>;
  /** The same work as `images`, but not for a machine that is not trusted: the answer rests on it. */
  readonly test: Task<Job<Input>, readonly number[], (Image | Rejection)[]>;
  readonly shortcut?: {
    readonly learn: Task<Job<Input>, number, { image: Image; plan: Plan } | Rejection>;
    readonly replay: Task<PlannedJob<Input, Plan>, readonly number[], (Uint32Array | Rejection | undefined)[]>;
  };
}

function contextOf({ seed }: Job<unknown>, prime: number, poll: () => void): PrimeContext {
  poll();
  return { random: createRandom(`${seed}/${prime}`), poll };
}

/** Below this many residues, an image is copied between threads in next to no time. */
const SHARED_RESIDUES = 1 << 16;

/** The collector does not count shared memory, so thousands of small images that were shortened would stay in it. */
function unshared<Other>(outcome: Uint32Array | Other): Uint32Array | Other {
  const isSmall = outcome instanceof Uint32Array && outcome.length < SHARED_RESIDUES;
  return isSmall && !(outcome.buffer instanceof ArrayBuffer) ? outcome.slice() : outcome;
}

export function algorithmTasks<Input, Plan>(algorithm: ModularAlgorithm<Input, Plan>): AlgorithmTasks<Input, Plan> {
  const { name, shortcut, teamwork } = algorithm;
  const test: AlgorithmTasks<Input, Plan>['test'] = {
    name: `${name}/images`,
    teamwork,
    run: (job, primes, poll) => primes.map((prime) => algorithm.image(job.input, prime, contextOf(job, prime, poll))),
  };
  return {
    test,
    images: { ...test, isWellFormed: (result, _, primes) => areOutcomes(result, primes, isImage) },
    shortcut: shortcut && {
      learn: {
        name: `${name}/learn`,
        teamwork,
        run: (job, prime, poll) => shortcut.learn(job.input, prime, contextOf(job, prime, poll)),
      },
      replay: {
        name: `${name}/replay`,
        teamwork,
        run: (job, primes, poll) =>
          shortcut.replay(job.input, job.plan, primes, contextOf(job, primes[0], poll)).map(unshared),
        isWellFormed: (result, { residueCount }, primes) =>
          areOutcomes(
            result,
            primes,
            (found, prime) =>
              !found || (found instanceof Uint32Array && found.length === residueCount && areResidues(found, prime)),
          ),
      },
    },
  };
}

/** The tasks that a worker must serve for `reconstruct` to run this algorithm there. */
export function tasksOf<Input, Plan>(algorithm: ModularAlgorithm<Input, Plan>): Task[] {
  const { images, shortcut } = algorithmTasks(algorithm);
  return [images, liftTask, ...(shortcut ? [shortcut.learn, shortcut.replay] : [])];
}
