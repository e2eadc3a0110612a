import { groebnerBasis } from '@modlift/domains';
import { intersect } from '@modlift/ideal';
import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import { inRing } from '../../../test/ideals';

export const ringOver = (p, ordering = 'dp') =>
  new PolynomialRing(p ? primeField(p) : rationals, ['x', 'y', 'z'], ordering);

export const textsOf = (ring, basis) => basis.polynomials().map((f) => ring.format(f));

/** The generators of the intersection, and the reduced bases of its pieces. */
export async function plant(ring, components) {
  const basisOf = async (texts) => textsOf(ring, await groebnerBasis(ring, inRing(ring, texts)));
  const planted = [];
  for (const one of components)
    planted.push({ ...one, prime: await basisOf(one.prime), primary: await basisOf(one.primary) });
  const pieces = components.map(({ primary }) => inRing(ring, primary));
  return { ideal: await intersect(ring, pieces, { seed: 1 }), planted };
}
