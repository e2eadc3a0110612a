import { findRemainderOverRationals } from '@modlift/division';
import { areConsequences, findTruncatedRemainder } from '@modlift/division/internal';
import { LANES } from '@modlift/f4';
import { teamwork } from '@modlift/f4/internal';
import type { Image, ModularAlgorithm, Rejection, Run } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import { type Rational, reduceRational } from '@modlift/number-theory';
import { standardBasis } from '../basis-algorithm';
import type { Algorithm } from '../context/algorithm';
import { finish, finishInLanes } from '../context/computation';
import { Context, type Mode, type Step } from '../context/context';
import { liftedPolynomials } from '../image';
import { hasNoEscapingZeros } from '../proof/escaping-zeros';
import { exactBasis } from '../proof/exact';
import { type Answer, type Domain, type Question, type System, unrestricted } from './domain';
import { align, type ImageFacts, imageOf, type Pattern, patternOf } from './images';
import { type LiftedField, liftedDomain, liftNumbers } from './lift';

export interface Plan {
  readonly steps: readonly Step[];
  readonly pattern: Pattern;
}

export const DIVIDES_DENOMINATOR: Rejection = { type: 1, reason: 'it divides a denominator of the input' };

/** The residues of some fractions, unless the prime divides a denominator. */
export function reduceAll(fractions: readonly Rational[], prime: number): Uint32Array | undefined {
  const residues = new Uint32Array(fractions.length);
  for (let term = 0; term < fractions.length; term++) {
    const residue = reduceRational(fractions[term], prime);
    if (residue === undefined) return undefined;
    residues[term] = residue;
  }
  return residues;
}

/** An algorithm at the places of Q, which are the primes. */
export function atPrimes<Parameters extends object, Facts>(
  algorithm: Algorithm<Parameters, Facts>,
): Required<ModularAlgorithm<Parameters & System<Rational>, Plan, ImageFacts<Facts>>> {
  type Input = Parameters & System<Rational>;

  function start(input: Input, prime: number, mode: Mode): ReturnType<typeof algorithm.compute> | undefined {
    const residues = reduceAll(input.coefficients, prime);
    return residues && algorithm.compute(new Context(prime, mode), { support: input.support, residues }, input);
  }

  function run(input: Input, prime: number, mode: Mode): { image: Image<ImageFacts<Facts>>; plan: Plan } | Rejection {
    const computation = start(input, prime, mode);
    const found = computation ? finish(computation) : DIVIDES_DENOMINATOR;
    if (isRejection(found)) return found;
    const pattern = patternOf(algorithm.signature(found), [found]);
    const image = imageOf(found, pattern, align(algorithm, found, pattern) as Uint32Array);
    return { image, plan: { steps: mode.record ?? [], pattern } };
  }

  return {
    name: algorithm.name,
    teamwork,
    image(input, prime, context) {
      const outcome = run(input, prime, context);
      return isRejection(outcome) ? outcome : outcome.image;
    },
    shortcut: {
      lanes: LANES,
      takesSingles: true,
      usesLanes: ({ steps }) => steps.some(({ kind }) => kind !== 'choice'),
      learn: (input, prime, context) => run(input, prime, { ...context, record: [] }),
      replay(input, { steps, pattern }, primes, context) {
        const computations = primes.map((prime) => start(input, prime, { ...context, follow: steps }));
        const results = finishInLanes(computations.filter((computation) => computation !== undefined)).reverse();
        return computations.map((started) =>
          started ? align(algorithm, results.pop(), pattern) : DIVIDES_DENOMINATOR,
        );
      },
    },
  };
}

const primes: Pick<LiftedField<Rational>, 'problemOf'> = {
  problemOf: ({ algorithm, shareOut }, input) => ({
    algorithm: atPrimes(algorithm),
    input,
    shareOut:
      shareOut &&
      (async (prime, run) => {
        const residues = reduceAll(input.coefficients, prime);
        return { ...input, ...(residues && (await shareOut({ support: input.support, residues }, prime, run))) };
      }),
  }),
};

/** `rationalDomain.compute` for an algorithm that finds vectors. It spares a page the domain's proofs and printing. */
export async function liftVectors<Parameters extends object, Facts>(
  question: Omit<Question<Rational, Parameters, Facts>, 'target' | 'verify'>,
  run: Run,
): Promise<Omit<Answer<Rational, Facts>, 'bases'>> {
  const { facts, parts } = await liftNumbers(primes, question, run);
  return { facts: (facts as ImageFacts<Facts>).facts, vectors: parts };
}

/** The domain of Q. */
export const rationalDomain: Domain<Rational> = liftedDomain({
  standardBasis,
  ...primes,
  polynomialsOf: liftedPolynomials,
  findNonzeroRemainder: findRemainderOverRationals,
  findTruncatedRemainder,
  areConsequences,
  exactBasis,
  hasNoEscapingZeros,
  reduce(values, prime) {
    const residues = reduceAll(values, prime);
    return residues && Array.from(residues);
  },
  restrict: (ring) => ({ ...unrestricted(ring), primeField: 'Q' }),
});
