import { Ballot } from './ballot';
import { isTested, testAtFreshPrime } from './fresh-prime-test';
import type { Lifter } from './lifting/lifter';
import type { Candidate, ModularProblem } from './problem';
import { Run, type RunOptions, type Statistics } from './run';
import { Scheduler } from './scheduler';

export interface Reconstruction<Facts = unknown> extends Candidate<Facts> {
  /** "proved" if the problem's `verify` accepted the candidate. */
  readonly certainty: 'probable' | 'proved';
  readonly statistics: Statistics;
}

/** Enters the fate of every prime in the statistics, once a lift is accepted. */
function report(lift: Lifter, ballot: Ballot, run: Run): void {
  for (const prime of lift.goodPrimes()) run.statistics.primes.push(prime);
  for (const { prime } of lift.images.tests) run.statistics.testPrimes.push(prime);
  for (const prime of lift.badPrimes) run.drop({ prime, type: 5, reason: 'the lifting found its residues wrong' });
  for (const loser of ballot.classes) {
    if (loser !== lift.images)
      for (const { prime } of loser.images) run.drop({ prime, type: 4, reason: 'it lost the vote' });
  }
}

/** Offers the images to the run's early lift, if it has one and the lift itself waits for more. */
function liftEarly(lift: Lifter, run: Run): Promise<Candidate | undefined> | undefined {
  const { facts, images, tests } = lift.images;
  if (!run.earlyLift || lift.isStable || lift.isProbing || !isTested(lift.images)) return undefined;
  const whole = images.filter(({ skipped }) => !skipped);
  const found = run.earlyLift({ facts, images: whole, tests, stableShare: lift.stableShare });
  return found?.then((result) => result && { ...lift.candidate(), ...result });
}

/**
 * Reconstructs a result over Q from its images modulo primes (Böhm, Decker, Fieker, Pfister 2015, Algorithm 6, whose
 * lines the comments name). The paper works in rounds; here the loop turns whenever a worker has a result.
 * The loop ends if the bad primes are finitely many. A problem's `verify` is called whether or not `prove` is set.
 * @throws the signal's reason, what the algorithm throws, and RangeError if the algorithm rejects every prime.
 */
export async function reconstruct<Input, Plan, Facts = unknown>(
  problem: ModularProblem<Input, Plan, Facts>,
  options: RunOptions = {},
): Promise<Reconstruction<Facts>> {
  const run = Run.of(options);
  const [name, input] = problem.identity ?? [problem.algorithm.name, problem.input];
  const log = run.store && (await run.store.open(name, input, run.signal));
  const ballot = new Ballot(); // line 2
  const scheduler = new Scheduler(problem, run, ballot, log);
  try {
    scheduler.restore();
    for (;;) {
      const winner = ballot.majority(); // line 7
      const lift = winner && scheduler.lift(winner); // line 8
      const test = lift && testAtFreshPrime(lift); // line 9
      const trial = lift && test === 'pending' ? liftEarly(lift, run) : undefined;
      const early = trial && (await trial);
      if (!lift || (test === 'pending' && !early)) {
        await scheduler.computeMore(lift); // lines 4 to 6
        continue;
      }
      const candidate = (early ?? lift.candidate()) as Candidate<Facts>;
      if (test !== 'failed' && (!problem.verify || (await problem.verify(candidate)))) {
        report(lift, ballot, run); // lines 10 and 11
        return { ...candidate, certainty: problem.verify ? 'proved' : 'probable', statistics: run.statistics };
      }
      scheduler.enlarge(lift); // line 12
    }
  } finally {
    scheduler.close();
    await log?.close();
  }
}
