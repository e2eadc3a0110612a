import type { Division } from '@modlift/f4';
import type { Run, Task } from '@modlift/modular';
import type { NonzeroRemainder } from './multipliers';
import { isSparse } from './swept-division';

/** Some targets, by increasing number, of the division with this index. */
export interface Batch {
  readonly index: number;
  readonly targets: readonly number[];
}

export const STAGE = 'prove';

/** The kernel divides this many targets at once. */
export const PASS = 16;

/** Large batches spread the cost of loading a prime. The size is bounded so that even dense quotients fit in memory. */
export function batchSize({ reducers }: Division): number {
  return Math.max(4, Math.min(32 * PASS, PASS * Math.floor(2 ** 23 / PASS / reducers.length)));
}

/** The chosen targets of each division, by default all, in pieces for the workers. A sparse one has a piece for each. */
export function batchesOf(divisions: readonly Division[], run: Run, chosen?: readonly number[][]): Batch[] {
  return divisions.flatMap((division, index) => {
    const targets = chosen?.[index] ?? [...division.targets.keys()];
    const share = PASS * Math.ceil(targets.length / PASS / run.executor.concurrency);
    const size = isSparse(division) ? share : Math.min(batchSize(division), share);
    return piecesOf(targets, size).map((piece) => ({ index, targets: piece }));
  });
}

function piecesOf(targets: readonly number[], size: number): number[][] {
  const count = size > 0 ? Math.ceil(targets.length / size) : 0;
  return Array.from({ length: count }, (_, i) => targets.slice(i * size, (i + 1) * size));
}

/** The first remainder that `divide` finds in the targets, which it is given in pieces that fit in memory. */
export function firstInPieces(
  division: Division,
  targets: readonly number[],
  divide: (piece: readonly number[]) => NonzeroRemainder | undefined,
): NonzeroRemainder | undefined {
  for (const piece of piecesOf(targets, batchSize(division))) {
    const remainder = divide(piece);
    if (remainder) return remainder;
  }
  return undefined;
}

/** The results of jobs in their order, however many run at once. No job starts after a result that `isLast`. */
export async function runJobs<Shared extends object, Args, Result>(
  run: Run,
  task: Task<Shared, Args, Result>,
  shared: Shared,
  jobs: readonly Args[],
  isLast: (result: Result) => boolean,
): Promise<Result[]> {
  const results: Result[] = [];
  let [next, end] = [0, jobs.length];
  async function work(): Promise<void> {
    while (next < end) {
      const index = next++;
      results[index] = await run.execute(STAGE, task, shared, jobs[index]).catch((error: unknown) => {
        end = 0;
        throw error;
      });
      if (isLast(results[index])) end = 0;
    }
  }
  await Promise.all(Array.from({ length: run.executor.concurrency }, work));
  return results;
}

/** The remainder of the first job that finds one. */
export async function firstRemainder<Shared extends object, Args>(
  run: Run,
  task: Task<Shared, Args, NonzeroRemainder | undefined>,
  shared: Shared,
  jobs: readonly Args[],
): Promise<NonzeroRemainder | undefined> {
  return (await runJobs(run, task, shared, jobs, Boolean)).find(Boolean);
}
