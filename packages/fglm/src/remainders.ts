import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import { Companion } from './companion';
import { withKernel } from './kernel';
import { RowSpace } from './row-space';

/** From this degree on, transforms multiply faster than a matrix does. */
const LONG_DEGREE = 1000;

/**
 * The coefficients of g·h modulo a monic f, with zeros up to its degree, for each g. All coefficients are residues, and
 * the degree of h is below that of f. A caller that has a space of that dimension passes it.
 */
export function productsModulo(
  ring: UnivariateRing<number>,
  polynomials: readonly ArrayLike<number>[],
  h: Coefficients<number>,
  f: Coefficients<number>,
  ownSpace?: RowSpace,
): Uint32Array[] {
  const degree = f.length - 1;
  if (degree === 0 || degree >= LONG_DEGREE) {
    const divide = ring.divisionBy(f);
    return polynomials.map((g) => {
      const product = new Uint32Array(degree);
      product.set(divide(ring.multiply(divide(Array.from(g)).remainder, h)).remainder);
      return product;
    });
  }
  const within = (space: RowSpace): Uint32Array[] =>
    new Companion(space, f).products(polynomials, space.fromResidues(h));
  return ownSpace ? within(ownSpace) : withKernel((kernel) => within(new RowSpace(kernel, ring.modulus, degree)));
}

/** g(h) modulo a monic f, for each g. The degree of f must be positive, and above that of h. */
export function composeModulo(
  ring: UnivariateRing<number>,
  outer: readonly Coefficients<number>[],
  h: Coefficients<number>,
  f: Coefficients<number>,
): Coefficients<number>[] {
  return withKernel((kernel) => {
    const space = new RowSpace(kernel, ring.modulus, f.length - 1);
    const last = outer.reduce((most, g) => Math.max(most, g.length - 1), 0);
    const powers = new Companion(space, f).powers(space.fromResidues(h), last);
    return outer.map((g) => {
      const sum = space.zero();
      space.combine(sum, powers.slice(0, g.length), g);
      return ring.from(Array.from(space.toResidues(sum)));
    });
  });
}
