import type { Candidate, ModularProblem } from './problem';
import { Run, type RunOptions, type Statistics } from './run';
import { Search } from './search';

export interface Reconstruction extends Candidate {
  /** "proved" if the problem's `verify` accepted it. */
  readonly certainty: 'probable' | 'proved';
  readonly statistics: Statistics;
}

/**
 * Reconstructs a result over Q from its images modulo primes (Böhm, Decker, Fieker, Pfister 2015, Algorithm 6).
 * It ends whenever the bad primes are finitely many. A problem's `verify` is called whether or not `prove` is set.
 * @throws the signal's reason, what the algorithm throws, and RangeError if it rejects every prime.
 */
export async function reconstruct<Input, Plan>(
  problem: ModularProblem<Input, Plan>,
  options: RunOptions = {},
): Promise<Reconstruction> {
  const run = Run.of(options);
  const log =
    run.store && (await run.store.open(problem.algorithm.name, problem.identity ?? problem.input, run.signal));
  const search = new Search(problem, run, log);
  try {
    search.restore();
    for (;;) {
      const candidate = await search.liftAndTest();
      if (candidate && (!problem.verify || (await problem.verify(candidate)))) {
        search.report();
        return { ...candidate, certainty: problem.verify ? 'proved' : 'probable', statistics: run.statistics };
      }
      search.enlarge();
    }
  } finally {
    search.close();
    await log?.close();
  }
}
