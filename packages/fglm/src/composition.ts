import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import { Companion } from './companion';
import { withKernel } from './kernel';
import { RowSpace } from './row-space';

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
