import { type Computation, type Found, rationalDomain } from '@modlift/modstd/internal';
import type { Rejection, Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { splitContent } from '@modlift/univariate-q';
import type { Algebra, Form } from '../modulo/algebra';
import { eliminantOf, type Method } from '../modulo/eliminant';
import { inQuotient, type Limited } from '../modulo/in-quotient';
import { asLastVariable } from '../modulo/last-variable';
import { radicalOf } from '../modulo/radical';
import { findSeparator, probeGenerator } from '../modulo/separator';
import { padded } from '../modulo/supports';
import { fromBands, toBands } from './bands';
import { type Branch, liftedBranch } from './branch';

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
  readonly shapes: readonly { readonly degree: number; readonly multiplicity: number }[];
}

const NO_SOLUTION: Facts = { separator: [], shapes: [] };

const NO_SEPARATOR: Rejection = { type: 2, reason: 'no linear form separates the solutions modulo it' };

/**
 * The eliminant and the numerators for each multiplicity, which is a root's in the characteristic polynomial.
 * The comments name the steps at one prime of Idrees, Pfister, Steidel 2011, Algorithm 3.
 */
function* parametrization(
  algebra: Algebra,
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
  const own = (list: readonly Uint32Array[] = []): Uint32Array[] => list.slice(0, algebra.variableCount);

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

/** One branch for each multiplicity that occurs. */
export async function liftBranches(
  ring: PolynomialRing<Rational>,
  polynomials: readonly Polynomial<Rational>[],
  parameters: BranchRequest,
  run: Run,
): Promise<Representation> {
  const lifted = await rationalDomain.compute(
    {
      algorithm: branchAlgorithm,
      ring,
      polynomials,
      parameters,
      identity: (name, input) => [name, { ...input, limit: undefined }],
    },
    run,
  );
  const { dimension, facts = NO_SOLUTION } = lifted.facts;
  let next = 0;
  const branches = facts.shapes.map(({ degree, multiplicity }) => {
    const [tail, ...numerators] = fromBands(() => lifted.vectors[next++].values(), degree);
    const eliminant = splitContent([...tail, 1n]).primitive;
    return liftedBranch(eliminant, eliminant[degree], numerators, multiplicity);
  });
  return { dimension, separator: facts.separator, branches };
}
