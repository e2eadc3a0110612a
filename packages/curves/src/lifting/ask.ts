import { type LazyPolynomials, liftedPolynomials, listOf } from '@modlift/modstd';
import { type Candidate, type Executor, type Run, reconstruct, type Task } from '@modlift/modular';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Ideal } from '../charts';
import type { Answer, Facts, Question } from '../modulo/stages';
import { adjointAlgorithm, curveAlgorithm, outcomeOf, planFrom } from './algorithms';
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
  /** With `prove`, it decides on a candidate over Q that is no refusal. */
  verify?(candidate: Found<T>): Promise<boolean>;
}

/** Whether the curve is not absolutely irreducible and reduced. */
export function isRefusal({ defect, components = 1 }: Facts): boolean {
  return defect !== undefined || components > 1;
}

/**
 * An executor that shares out the work at a prime that comes alone, as costly ones do, among the components of the
 * singular locus. Batches of primes stay whole.
 */
function sharingOut(executor: Executor, problem: Problem): Executor {
  return {
    concurrency: executor.concurrency,
    async run(task, shared, args, signal) {
      const answer = (prime: number): ReturnType<typeof answerInParallel> =>
        answerInParallel(prime, (part, values) => executor.run(part, problem, values, signal));
      if (task.name.endsWith('/learn')) return planFrom(problem, args as number, await answer(args as number)) as never;
      const primes = args as number[];
      if (task.name.endsWith('/images') && primes.length === 1) return [outcomeOf(await answer(primes[0]))] as never;
      return executor.run(task, shared, args, signal);
    },
  };
}

async function overRationals<T>(problem: Problem, request: Request<T>, run: Run): Promise<Found<T>> {
  const { ring, target = ring, verify } = request;
  const read = (candidate: Candidate): Found<T> => ({
    basis: liftedPolynomials(target as never, candidate) as LazyPolynomials<T>,
    facts: factsOf(candidate),
  });
  const check = (candidate: Candidate): boolean | Promise<boolean> =>
    isRefusal(factsOf(candidate)) || (verify?.(read(candidate)) ?? true);
  const algorithm = (problem.goal === 'adjoint' ? adjointAlgorithm : curveAlgorithm) as typeof adjointAlgorithm;
  const spread = run.with({ executor: sharingOut(run.executor, problem) });
  for (;;) {
    const isDictated = run.hasFirstPrimes;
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
  const execute = <Args, Result>(task: Task<Problem, Args, Result>, args: Args): Promise<Result> =>
    run.execute('normalize', task, problem, args);
  const { basis, facts } = (await answerInParallel(characteristic, execute)) as Answer;
  return { basis: listOf(target, basis as Ideal<T>), facts };
}
