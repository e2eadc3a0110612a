import type { Run } from '@modlift/modular';
import { type Branch, minimalPolynomial } from '@modlift/primdec';
import { type Conjugates, conjugatesOf } from './axes';
import { type Point, pointTask } from './points';

export interface BranchPoint extends Point {
  readonly branch: number;
}

/** Each share of a branch repeats the isolation of its roots, so many would gain little. */
const MOST_SHARES = 8;

/** A share is worth its start with about this much work, in the units of `workOf`. */
const LEAST_WORK = 2e6;

/** Roughly, each root takes one step for each coefficient, on numbers as long as the digits and the degree together. */
function workOf({ eliminant: { length }, numerators }: Branch, digits: number): number {
  return length * length * numerators.length * (length + digits);
}

/** The points of all branches, in no particular order. A branch gets as many workers as its part of the work is worth. */
export async function pointsOf(
  branches: readonly Branch[],
  digits: number,
  complex: boolean,
  run: Run,
): Promise<BranchPoint[]> {
  const total = branches.reduce((sum, branch) => sum + workOf(branch, digits), 0);
  const portion = Math.max(LEAST_WORK, total / Math.min(MOST_SHARES, run.executor.concurrency));
  const jobs = branches.flatMap((one, branch) => {
    // With few variables and digits, nearly all the work is the isolation.
    const useful = Math.floor(one.numerators.length / 2 + digits / 100);
    const shares = Math.max(1, Math.min(useful, Math.round(workOf(one, digits) / portion)));
    const known = new Map<number, Promise<Conjugates>>();
    return Array.from({ length: shares }, (_, share) => ({ branch, share, shares, known }));
  });
  // The largest branches are the last, and should start first.
  const found = await run.map(jobs.reverse(), async ({ branch, share, shares, known }) => {
    const request = { digits, complex, share, shares, conjugates: new Map<number, Conjugates>() };
    for (;;) {
      const outcome = await run.execute('roots', pointTask, branches[branch], request);
      if ('points' in outcome) return outcome.points.map((point) => ({ ...point, branch }));
      for (const variable of outcome.undecided) {
        const pending = known.get(variable) ?? minimalPolynomial(branches[branch], variable, run).then(conjugatesOf);
        known.set(variable, pending);
        request.conjugates.set(variable, await pending);
      }
    }
  });
  return found.flat();
}
