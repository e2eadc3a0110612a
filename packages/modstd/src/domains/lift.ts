import { type Candidate, type ModularProblem, type Run, reconstruct } from '@modlift/modular';
import { type Polynomial, type PolynomialRing, packSupport } from '@modlift/polynomial';
import { type Basis, type LazyPolynomials, lazyList, verdictOf } from '../basis';
import type { BasisFacts, BasisParameters } from '../basis-algorithm';
import type { Algorithm } from '../context/algorithm';
import type { GroundField, Verification } from '../proof/ground-field';
import { provedBasis } from '../proof/proved-basis';
import type { Answer, Domain, Question, System } from './domain';
import type { ImageFacts } from './images';

/** A field with infinitely many places, whose answers are candidates until they are proved. */
export interface InfiniteField<T> extends Omit<GroundField<T>, 'liftBasis'>, Pick<Domain<T>, 'restrict'> {
  /** The shared algorithm for a basis, under the name that this field's checkpoints know. */
  readonly standardBasis: Algorithm<BasisParameters, BasisFacts>;
}

/** All that a field of characteristic 0 has of its own. The lift and the proofs are the same for each. */
export interface LiftedField<T> extends InfiniteField<T> {
  /** The way to the field's places, and from them to an image modulo a prime. */
  problemOf<Parameters extends object, Facts>(
    question: Question<T, Parameters, Facts>,
    input: Parameters & System<T>,
  ): ModularProblem<Parameters & System<T>, unknown, ImageFacts<Facts>>;
  /** The way back from numbers that were lifted to Q. */
  polynomialsOf(ring: PolynomialRing<T>, lifted: Candidate): LazyPolynomials<T>;
}

export function systemOf<T>(polynomials: readonly Polynomial<T>[], variableCount: number): System<T> {
  return {
    support: packSupport(polynomials, variableCount),
    coefficients: polynomials.flatMap((f) => f.map((term) => term.coefficient)),
  };
}

/** Cuts a list into lists of these lengths. */
export function basesOf<T>(
  ring: PolynomialRing<T>,
  all: LazyPolynomials<T>,
  counts: readonly number[],
): LazyPolynomials<T>[] {
  let end = 0;
  return counts.map((count) => {
    const start = end;
    end += count;
    const format = (index: number, options?: { readonly bytes: true }): string | Uint8Array =>
      options ? all.format(start + index, options) : all.format(start + index);
    return lazyList(ring, all.leadingMonomials.slice(start, end), (index) => all.polynomial(start + index), format);
  });
}

function answerOf<T, Facts>(
  field: LiftedField<T>,
  ring: PolynomialRing<T>,
  lifted: Candidate<ImageFacts<Facts>>,
): Answer<T, Facts> {
  const { facts, counts } = lifted.facts as ImageFacts<Facts>;
  if (counts.length === 0) return { facts, bases: [], vectors: lifted.parts };
  return { facts, bases: basesOf(ring, field.polynomialsOf(ring, lifted), counts), vectors: [] };
}

/** The numbers of an answer from their images modulo primes, by the scheme of `reconstruct`. */
export function liftNumbers<T, Parameters extends object, Facts>(
  { problemOf }: Pick<LiftedField<T>, 'problemOf'>,
  question: Question<T, Parameters, Facts>,
  run: Run,
  verify?: (candidate: Candidate<ImageFacts<Facts>>) => Promise<boolean>,
): Promise<Candidate<ImageFacts<Facts>>> {
  const problem = problemOf(question, {
    ...question.parameters,
    ...systemOf(question.polynomials, question.ring.variables.length),
  });
  return reconstruct<typeof problem.input, unknown, ImageFacts<Facts>>(
    {
      ...problem,
      algorithm: question.replays === false ? { ...problem.algorithm, shortcut: undefined } : problem.algorithm,
      identity: question.identity?.(problem.algorithm.name, problem.input),
      verify,
    },
    run,
  );
}

async function lift<T, Parameters extends object, Facts>(
  field: LiftedField<T>,
  question: Question<T, Parameters, Facts>,
  run: Run,
): Promise<Answer<T, Facts>> {
  const { ring, target = ring, verify } = question;
  const lifted = await liftNumbers(field, question, run, verify && ((found) => verify(answerOf(field, target, found))));
  return answerOf(field, target, lifted);
}

/**
 * The basis by the modular method (Idrees, Pfister, Steidel 2011, Algorithm 1). The paper's last check holds for
 * homogeneous ideals only, so `verification` stands in its place, and is one of the arguments of `provedBasis`.
 */
async function liftBasis<T>(
  field: InfiniteField<T> & Pick<Domain<T>, 'compute'>,
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  run: Run,
  verification?: Verification<T>,
): Promise<LazyPolynomials<T>> {
  const question: Question<T, BasisParameters, BasisFacts> = {
    algorithm: field.standardBasis, // a standard basis G_p at each prime, and the vote on its leading monomials
    ring,
    polynomials: generators,
    parameters: { ordering: ring.ordering.name, marksFalls: verification !== undefined },
    verify: verification && (({ bases, facts }) => verification(bases[0], facts.degreeFell)), // G is the basis of I
  };
  return (await field.compute(question, run)).bases[0]; // lift, pTestSB, and more primes until both succeed
}

/** The domain of a field that has its own way to candidates. */
export function provingDomain<T>(field: InfiniteField<T> & Pick<Domain<T>, 'compute'>): Domain<T> {
  const ground: GroundField<T> = { ...field, liftBasis: (...question) => liftBasis(field, ...question) };
  return {
    compute: field.compute,
    async basis(ring, generators, run): Promise<Basis<T>> {
      if (!run.prove) return { ...(await liftBasis(field, ring, generators, run)), ...verdictOf(run) };
      const basis = await provedBasis(ground, ring, generators, run);
      return { ...basis, ...verdictOf(run, basis.proof) };
    },
    findNonzeroRemainder: field.findNonzeroRemainder,
    restrict: field.restrict,
  };
}

/** The domain of a field whose answers are lifted. */
export function liftedDomain<T>(field: LiftedField<T>): Domain<T> {
  return provingDomain({ ...field, compute: (question, run) => lift(field, question, run) });
}
