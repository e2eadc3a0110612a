// A point on each connected piece of a real variety (Aubry, Rouillier, Safey El Din 2002). The point of a piece that is
// nearest to a centre is singular, or the way to the centre is normal there. Either way some minors vanish at it.
import { minorsTask } from '@modlift/ideal/internal';
import type { Run } from '@modlift/modular';
import { createRandom, rational } from '@modlift/number-theory';
import { monomialDegree } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import type { Listing } from '../listing';
import type { Poly, Ring } from '../problem';
import { generatedBy, type Ideal, minimalPrimesOf } from './ideals';

/** Lists the real zeros that are wanted, if the equations have finitely many. */
export type Lister = (ring: Ring, equations: readonly Poly[]) => Promise<Listing>;

/**
 * Minors that are not in the prime, so that their zeros on it have a lower dimension. A variable that a linear equation
 * gives is a function of the others, and the distance leaves it out.
 */
async function criticalMinors(ring: Ring, { basis, leads, dimension }: Ideal, run: Run): Promise<readonly Poly[]> {
  const variableCount = ring.variables.length;
  const linear = leads.flatMap((lead) => (monomialDegree(lead) === 1 ? lead.indexOf(1) : []));
  const equations = basis.filter(([{ monomial }]) => monomialDegree(monomial) > 1);
  const shape = { modulus: undefined, variableCount, columnCount: variableCount, basis, equations };
  // The centres do not depend on the seed, so that the samples do not.
  const random = createRandom(variableCount);
  for (let reach = 2; ; reach *= 2) {
    const border = ring.variables.map((_, variable) => {
      const centre = rational(BigInt((random.uint32() % (2 * reach + 1)) - reach));
      return linear.includes(variable) ? [] : ring.subtract(ring.variable(variable), ring.constant(centre));
    });
    const jacobian = { ...shape, border, size: variableCount - dimension - linear.length };
    const minors = await run.execute('minors', minorsTask, jacobian, { all: false });
    if (minors.length > 0) return minors as Poly[];
  }
}

/** The first listing that has a solution, among some that together have a point on each piece of a prime's real zeros. */
export async function findCriticalPoints(
  ring: Ring,
  prime: Ideal,
  list: Lister,
  run: Run,
): Promise<Listing | undefined> {
  const { basis, dimension } = prime;
  const degrees = basis.map(degreesOf);
  const absent = ring.variables.flatMap((_, i) => (degrees.some((own) => own[i] > 0) ? [] : [ring.variable(i)]));
  if (absent.length > 0)
    return findCriticalPoints(ring, await generatedBy(ring, [...basis, ...absent], run), list, run);
  const equations = dimension > 0 ? [...basis, ...(await criticalMinors(ring, prime, run))] : basis;
  const listing = await list(ring, equations);
  if (listing.dimension <= 0) return listing.solutions.length > 0 ? listing : undefined;
  for (const part of await minimalPrimesOf(ring, equations, run)) {
    const found = await findCriticalPoints(ring, part, list, run);
    if (found) return found;
  }
  return undefined;
}
