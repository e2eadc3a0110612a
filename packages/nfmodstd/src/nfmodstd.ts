import type { Basis } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { NumberField, Polynomial, PolynomialRing } from '@modlift/polynomial';
import { numberFieldDomain } from './domain';
import type { AlgebraicNumber } from './system';

/**
 * The reduced Gröbner basis over a number field, or a standard basis if the ordering is not global
 * (Boku, Decker, Fieker, Steenpass 2015, Algorithm 3). The paper adjoins t and the minimal polynomial over Q. Here
 * `atFactors` does that at each factor modulo a prime, and for a linear factor not at all.
 * @throws InputError with a factor if the minimal polynomial is reducible, TypeError if the ring's field is not
 * a `numberField`, and otherwise as `modStd` does.
 */
export async function nfModStd(
  ring: PolynomialRing<AlgebraicNumber>,
  generators: readonly Polynomial<AlgebraicNumber>[],
  options: RunOptions = {},
): Promise<Basis<AlgebraicNumber>> {
  if (!ring.field.generator)
    throw new TypeError('expected a ring over a number field, got one over Q or a prime field');
  const run = Run.of(options);
  const domain = await numberFieldDomain(ring.field as NumberField, run); // lines 1 and 2: α is t modulo f
  const nonzero = generators.filter((f) => f.length > 0);
  return domain.basis(ring, nonzero, run); // line 3 is `atFactors`, and line 4 is `liftedPolynomials`
}
