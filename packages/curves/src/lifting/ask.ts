import { type LazyPolynomials, liftedPolynomials, listOf } from '@modlift/modstd';
import { isReduced } from '@modlift/modstd/internal';
import { type Candidate, type Executor, type Rejection, type Run, reconstruct } from '@modlift/modular';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Ideal } from '../charts';
import type { Answer, Facts, Question } from '../modulo/stages';
import { curveAlgorithm, outcomeOf, planTask } from './algorithms';
import { answerInParallel } from './answer';
import { asRational, factsOf, type Problem } from './problem';

export interface Found<T> {
  readonly basis: LazyPolynomials<T>;
  readonly facts: Facts;
}

export interface Request<T> extends Question<T> {
  /** The ring of the curve, and its ideal. */
  readonly ring: PolynomialRing<T>;
  readonly basis: Ideal<T>;
  readonly minors: Ideal<T>;
  /** The ring of the answer, if it is another. */
  readonly target?: PolynomialRing<T>;
  /** With `prove`, it decides on a candidate over Q that is no refusal, is reduced, and has the test prime's leading monomials. */
  verify?(candidate: Found<T>): Promise<boolean>;
}

/** Whether the curve is not absolutely irreducible and reduced. */
export function isRefusal({ defect, components = 1 }: Facts): boolean {
  return defect !== undefined || components > 1;
}

/**
 * An executor that shares out the first prime and the test prime among the components of the singular locus. The other
 * primes keep the workers busy by their number.
 */
function sharingOut(problem: Problem, run: Run): Executor {
  const { executor } = run;
  const name = (job: string): string => `${curveAlgorithm.name}/${job}`;
  return {
    get concurrency() {
      return executor.concurrency;
    },
    async run(task, shared, args, signal) {
      const answerAt = (prime: number): Promise<Answer | Rejection> =>
        answerInParallel(problem, prime, run.with({ signal }));
      if (task.name === name('learn')) {
        const prime = args as number;
        return executor.run(planTask, problem, { prime, answer: await answerAt(prime) }, signal) as never;
      }
      if (task.name !== name('images')) return executor.run(task, shared, args, signal);
      return (await Promise.all((args as number[]).map(answerAt))).map(outcomeOf) as never;
    },
  };
}

async function overRationals<T>(problem: Problem, request: Request<T>, run: Run): Promise<Found<T>> {
  const { ring, target = ring, verify } = request;
  const read = (candidate: Candidate): Found<T> => ({
    basis: liftedPolynomials(target as never, candidate) as LazyPolynomials<T>,
    facts: factsOf(candidate),
  });
  async function check(candidate: Candidate): Promise<boolean> {
    const found = read(candidate);
    if (isRefusal(found.facts) || !verify) return true;
    return isReduced(target, found.basis.polynomials(), found.basis.leadingMonomials) && verify(found);
  }
  const spread = run.with({ executor: sharingOut(problem, run) });
  for (;;) {
    const isDictated = run.hasFirstPrimes;
    // A plan from a prime that was chosen for being bad would only cost good ones.
    const algorithm = isDictated ? { ...curveAlgorithm, shortcut: undefined } : curveAlgorithm;
    const found = read(await reconstruct({ algorithm, input: problem, ...(run.prove && { verify: check }) }, spread));
    // A good curve may break modulo any given primes, so only random ones can condemn it.
    if (!isDictated || !isRefusal(found.facts)) return found;
  }
}

/** Answers a question about a curve: directly over a prime field, and over Q by the modular scheme. */
export async function ask<T>(request: Request<T>, run: Run): Promise<Found<T>> {
  const { ring, target = ring, goal, split } = request;
  const problem: Problem = {
    goal,
    split,
    regions: request.regions.map(({ chart, support }) => ({ chart, support: asRational(support) })),
    variableCount: ring.variables.length,
    basis: asRational(request.basis),
    minors: asRational(request.minors),
  };
  const { characteristic } = ring.field;
  if (characteristic === 0) return overRationals(problem, request, run);
  const start = performance.now();
  const { basis, facts } = (await answerInParallel(problem, characteristic, run)) as Answer;
  run.charge('curve', start);
  return { basis: listOf(target, basis as Ideal<T>), facts };
}
