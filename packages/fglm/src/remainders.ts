import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import { univariateRingOver } from '@modlift/univariate/internal';
import { Companion } from './companion';
import { withKernel } from './kernel';
import { RowSpace } from './row-space';
import type { Space } from './space';

/** From this degree on, transforms multiply faster than a matrix does. */
const LONG_DEGREE = 1000;

function productsByDivision<R extends Residue>(
  field: ResidueField<R>,
  polynomials: readonly ArrayLike<R>[],
  h: Coefficients<R>,
  f: Coefficients<R>,
): Vector<R>[] {
  const ring = univariateRingOver(field);
  const divide = ring.divisionBy(f);
  return polynomials.map((g) => {
    const { remainder } = divide(ring.multiply(divide(Array.from(g)).remainder, h));
    return field.concatenate([remainder, field.zeros(f.length - 1 - remainder.length)]);
  });
}

/**
 * The coefficients of g·h modulo a monic f, with zeros up to its degree, for each g. The degree of f is the dimension of
 * the space, and that of h is below it. All coefficients are residues.
 */
export function productsIn<R extends Residue>(
  space: Space<R>,
  polynomials: readonly ArrayLike<R>[],
  h: Coefficients<R>,
  f: Coefficients<R>,
): Vector<R>[] {
  const suitsMatrix = space instanceof RowSpace && space.dimension > 0 && space.dimension < LONG_DEGREE;
  if (!suitsMatrix) return productsByDivision(space.field, polynomials, h, f);
  const companion = new Companion(space, f as Coefficients<number>);
  const products: Vector[] = companion.products(polynomials as readonly ArrayLike<number>[], space.fromResidues(h));
  return products as Vector<R>[];
}

/** The same modulo a word prime, for a caller without a space. */
export function productsModulo(
  ring: UnivariateRing<number>,
  polynomials: readonly ArrayLike<number>[],
  h: Coefficients<number>,
  f: Coefficients<number>,
): Uint32Array[] {
  return withKernel((kernel) => {
    const space = new RowSpace(kernel, ring.modulus, f.length - 1);
    return productsIn(space, polynomials, h, f).map((product) => space.field.pack(product));
  });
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
