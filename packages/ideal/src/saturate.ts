import type { Basis } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Encoding, localizedLowerPart } from './lower-part';
import { auxiliaryMonomial, mapMonomials, withAuxiliaries } from './rings';

/** I : ⟨g₁, …, gₖ⟩^∞ is what remains of I + ⟨1 − Σ tᵢ·gᵢ⟩ when the tᵢ are eliminated (Rabinowitsch's trick). */
export function saturation<T>(
  target: PolynomialRing<T>,
  ideal: readonly Polynomial<T>[],
  divisor: readonly Polynomial<T>[],
): Encoding<T> {
  const ring = withAuxiliaries(target, [divisor.length]);
  const times = (f: Polynomial<T>, ...factors: number[]): Polynomial<T> => {
    const front = auxiliaryMonomial(divisor.length, ...factors);
    return mapMonomials(ring, f, (monomial) => [...front, ...monomial]);
  };
  const relation = divisor.reduce((sum, g, i) => ring.subtract(sum, times(g, i)), ring.constant(ring.field.one));
  return { ring, generators: [...ideal.map((f) => times(f)), relation], marker: auxiliaryMonomial(divisor.length) };
}

/**
 * The basis of I : J^∞, which is I without its components inside the zeros of J.
 * @throws what `groebnerBasis` throws.
 */
export function saturate<T>(
  ring: PolynomialRing<T>,
  ideal: readonly Polynomial<T>[],
  divisor: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  const elements = divisor.length > 0 ? divisor : [[]];
  return localizedLowerPart(ring, (global) => saturation(global, ideal, elements), Run.of(options));
}
