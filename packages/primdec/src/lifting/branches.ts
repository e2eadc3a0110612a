import { type Computation, type Found, type ImageFacts, liftVectors } from '@modlift/modstd/internal';
import type { Rejection, Run } from '@modlift/modular';
import type { EarlyLift } from '@modlift/modular/internal';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { splitContent } from '@modlift/univariate-q';
import type { Algebra, Form } from '../modulo/algebra';
import { eliminantOf, type Method } from '../modulo/eliminant';
import { inQuotient, type Limited, type Summary } from '../modulo/in-quotient';
import { asLastVariable } from '../modulo/last-variable';
import { radicalOf } from '../modulo/radical';
import { findSeparator, probeGenerator } from '../modulo/separator';
import { padded } from '../modulo/supports';
import { fromBands, toBands } from './bands';
import { type Branch, liftedBranch } from './branch';
import { LiftByPieces } from './by-pieces';
import { factorBranch } from './factor-branch';
import type { Shape } from './piece-tasks';

export interface BranchRequest extends Limited {
  /** Without numerators, only the eliminants are lifted. */
  readonly withNumerators: boolean;
  readonly method?: Method;
  /** So many first variables are functions of the others, and stay out of the separator. */
  readonly auxiliary?: number;
}

/** The solutions of a system over Q, in terms of a linear form t that takes another value at each. */
export interface Representation {
  /** −1 if there is no solution. In positive dimension there are no branches. */
  readonly dimension: number;
  /** The coefficient of each variable in t. */
  readonly separator: readonly number[];
  readonly branches: readonly Branch[];
}

interface Facts {
  readonly separator: Form;
  readonly shapes: readonly Shape[];
  /** No image has these. They stand in for the vectors if the factors were lifted by themselves. */
  readonly factors?: readonly Branch[];
}

const NO_SOLUTION: Facts = { separator: [], shapes: [] };

const NO_SEPARATOR: Rejection = { type: 2, reason: 'no linear form separates the solutions modulo it' };

/**
 * The eliminant and the numerators for each multiplicity, which is a root's in the characteristic polynomial.
 * The comments name the steps at one prime of Idrees, Pfister, Steidel 2011, Algorithm 3.
 */
function* parametrization(
  algebra: Algebra<number>,
  { withNumerators, method, auxiliary = 0 }: BranchRequest,
): Computation<Found<Facts> | Rejection> {
  const { at, ring } = algebra;
  if (algebra.dimension === 0) return { facts: NO_SOLUTION };
  const host = at.choose(() => probeGenerator(algebra)) ? algebra : yield* radicalOf(algebra); // pTestRad, zeroRadical
  const separator = at.choose(() => findSeparator(host, auxiliary)); // r
  if (!separator) return NO_SEPARATOR;
  const [carrier, r] = method ? [host, separator] : yield* asLastVariable(host, separator);
  const found = withNumerators ? carrier.parametrize(r) : undefined;
  const eliminant = found && !method ? Array.from(found.eliminant) : eliminantOf(carrier, r, method); // F
  if (eliminant.length !== host.dimension + 1 || found?.generates === false) return NO_SEPARATOR; // deg F = d
  const own = (list: readonly ArrayLike<number>[] = []): Uint32Array[] =>
    list.slice(0, algebra.variableCount).map((g) => algebra.field.pack(g));

  if (at.choose(() => host === algebra && ring.isSquareFree(eliminant))) {
    return bandedImage(separator, [{ f: eliminant, numerators: own(found?.numerators), multiplicity: 1 }]);
  }
  const parts = ring.squareFreeFactors(host === algebra ? eliminant : algebra.characteristicPolynomial(separator));
  const images = parts.map(({ factor, multiplicity }) => {
    const f = ring.gcd(eliminant, factor);
    const [divide, slope] = [ring.divisionBy(f), ring.derivative(f)];
    const numerators = own(found?.coordinates).map((h) => divide(ring.multiply(Array.from(h), slope)).remainder);
    return { f, numerators: numerators.map((g) => padded(g, f.length - 1)), multiplicity };
  });
  return bandedImage(separator, images);
}

function bandedImage(
  separator: Form,
  images: readonly { f: readonly number[]; numerators: readonly Uint32Array[]; multiplicity: number }[],
): Found<Facts> {
  return {
    facts: { separator, shapes: images.map(({ f, multiplicity }) => ({ degree: f.length - 1, multiplicity })) },
    vectors: images.flatMap(({ f, numerators }) => toBands([Uint32Array.from(f), ...numerators], f.length - 1)),
  };
}

export const branchAlgorithm = inQuotient('primdec/branches', parametrization);

/** Where the last variable separates, the others seldom have few values, and a prime costs too little to look. */
function earlyLiftOf(run: Run): EarlyLift<ImageFacts<Summary<Facts>>> {
  const byPieces = new LiftByPieces(run);
  return (sample) => {
    const summary = sample.facts.facts;
    const { separator, shapes } = summary.facts ?? NO_SOLUTION;
    if (!separator.slice(0, -1).some(Boolean) || !byPieces.isDue(sample, shapes)) return undefined;
    return byPieces.lift(sample, { shapes, variableCount: separator.length }).then((factors) => {
      const facts = { ...sample.facts, facts: { ...summary, facts: { separator, shapes, factors } } };
      return factors && { facts, parts: [] };
    });
  };
}

/** A representation whose branches may not be irreducible yet. */
interface Unfactored extends Representation {
  readonly areIrreducible: boolean;
}

/** One branch for each multiplicity that occurs, or the irreducible ones if those lift sooner. */
export async function liftBranches(
  ring: PolynomialRing<Rational>,
  polynomials: readonly Polynomial<Rational>[],
  parameters: BranchRequest,
  run: Run,
): Promise<Unfactored> {
  const lifted = await liftVectors(
    {
      algorithm: branchAlgorithm,
      ring,
      polynomials,
      parameters,
      identity: (name, input) => [name, { ...input, limit: undefined }],
    },
    parameters.withNumerators ? run.withEarlyLift(earlyLiftOf(run)) : run,
  );
  const { dimension, facts = NO_SOLUTION } = lifted.facts;
  const { separator, factors } = facts;
  if (factors) return { dimension, separator, branches: factors, areIrreducible: true };
  let next = 0;
  const branches = facts.shapes.map(({ degree, multiplicity }) => {
    const [tail, ...numerators] = fromBands(() => lifted.vectors[next++].values(), degree);
    const eliminant = splitContent([...tail, 1n]).primitive;
    return liftedBranch(eliminant, eliminant[degree], numerators, multiplicity);
  });
  return { dimension, separator, branches, areIrreducible: false };
}

export async function factorEach({ areIrreducible, ...representation }: Unfactored, run: Run): Promise<Representation> {
  if (areIrreducible) return representation;
  const branches: Branch[] = [];
  for (const branch of representation.branches) branches.push(...(await factorBranch(branch, run)));
  return { ...representation, branches };
}
