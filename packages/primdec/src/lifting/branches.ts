import { type Rejection, type Run, reconstruct } from '@modlift/modular';
import { splitContent } from '@modlift/univariate-q';
import type { Algebra, Form } from '../modulo/algebra';
import { eliminantOf, type Method } from '../modulo/eliminant';
import { radicalOf } from '../modulo/radical';
import { findSeparator, probeGenerator } from '../modulo/separator';
import { padded } from '../modulo/supports';
import { fromBands, toBands } from './bands';
import { type Branch, liftedBranch } from './branch';
import { type Finding, type RationalSystem, summaryOf, tapedAlgorithm } from './taped-algorithm';

export interface BranchRequest extends RationalSystem {
  /** Without them, only the eliminants are lifted. */
  readonly withNumerators: boolean;
  readonly method?: Method;
  /** So many first variables are functions of the others, and stay out of the separator. */
  readonly auxiliary?: number;
}

/** The solutions of a system over Q, in terms of a linear form t that takes another value at each. */
export interface Representation {
  /** −1 if there is no solution. If it is positive, there are no branches. */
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

/** The eliminant and the numerators for each multiplicity, which is a root's in the characteristic polynomial. */
function examine(
  algebra: Algebra,
  { withNumerators, method, auxiliary = 0 }: BranchRequest,
): Finding<Facts> | Rejection {
  const { bench } = algebra;
  const { ring } = bench;
  if (algebra.dimension === 0) return { facts: NO_SOLUTION };
  const host = bench.choose(() => probeGenerator(algebra)) ? algebra : radicalOf(algebra);
  const separator = bench.choose(() => findSeparator(host, auxiliary));
  if (!separator) return NO_SEPARATOR;
  const found = withNumerators ? host.quotient.parametrize(host, separator) : undefined;
  const eliminant = found && !method ? Array.from(found.eliminant) : eliminantOf(host, separator, method);
  if (eliminant.length !== host.dimension + 1 || found?.generates === false) return NO_SEPARATOR;

  if (bench.choose(() => host === algebra && ring.isSquareFree(eliminant))) {
    return findingOf(separator, [{ f: eliminant, numerators: found?.numerators ?? [], multiplicity: 1 }]);
  }
  const parts = ring.squareFreeFactors(host === algebra ? eliminant : algebra.characteristicPolynomial(separator));
  const images = parts.map(({ factor, multiplicity }) => {
    const f = ring.gcd(eliminant, factor);
    const [divide, slope] = [ring.divisionBy(f), ring.derivative(f)];
    const numerators = (found?.coordinates ?? []).map((h) => divide(ring.multiply(Array.from(h), slope)).remainder);
    return { f, numerators: numerators.map((g) => padded(g, f.length - 1)), multiplicity };
  });
  return findingOf(separator, images);
}

function findingOf(
  separator: Form,
  images: readonly { f: readonly number[]; numerators: readonly Uint32Array[]; multiplicity: number }[],
): Finding<Facts> {
  return {
    facts: { separator, shapes: images.map(({ f, multiplicity }) => ({ degree: f.length - 1, multiplicity })) },
    vectors: images.flatMap(({ f, numerators }) => toBands([Uint32Array.from(f), ...numerators], f.length - 1)),
  };
}

export const branchAlgorithm = tapedAlgorithm('primdec/branches', examine);

/** One branch for each multiplicity that occurs. */
export async function liftBranches(input: BranchRequest, run: Run): Promise<Representation> {
  const lifted = await reconstruct(
    { algorithm: branchAlgorithm, input, identity: [branchAlgorithm.name, { ...input, limit: undefined }] },
    run,
  );
  const { dimension, facts = NO_SOLUTION } = summaryOf<Facts>(lifted);
  let next = 0;
  const branches = facts.shapes.map(({ degree, multiplicity }) => {
    const [tail, ...numerators] = fromBands(() => lifted.parts[next++].values(), degree);
    const eliminant = splitContent([...tail, 1n]).primitive;
    return liftedBranch(eliminant, eliminant[degree], numerators, multiplicity);
  });
  return { dimension, separator: facts.separator, branches };
}
