import type { Basis } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { type Encoding, localizedLowerPart } from './lower-part';
import { auxiliaryMonomial, mapMonomials, withAuxiliaries } from './rings';

/** The class of an element modulo an ideal. */
interface Residue<T> {
  readonly element: Polynomial<T>;
  readonly ideal: readonly Polynomial<T>[];
}

/**
 * The annihilator of (g₁, …, gₖ) in R/I₁ ⊕ … ⊕ R/Iₖ. Variables e₁, …, eₖ, e whose products vanish stand for the basis
 * of a free module. There h·e lies in the span of the Iᵢ·eᵢ and e + Σ gᵢ·eᵢ exactly if each h·gᵢ lies in Iᵢ.
 */
function annihilator<T>(target: PolynomialRing<T>, residues: readonly Residue<T>[]): Encoding<T> {
  const last = residues.length;
  const ring = withAuxiliaries(target, [last, 1]);
  const one = target.constant(target.field.one);
  const times = (f: Polynomial<T>, ...factors: number[]): Polynomial<T> => {
    const front = auxiliaryMonomial(last + 1, ...factors);
    return mapMonomials(ring, f, (monomial) => [...front, ...monomial]);
  };
  const generators = [
    residues.reduce((sum, { element }, i) => ring.add(sum, times(element, i)), times(one, last)),
    ...residues.flatMap(({ ideal }, i) => ideal.map((f) => times(f, i))),
  ];
  for (let i = 0; i <= last; i++) for (let j = 0; j <= i; j++) generators.push(times(one, i, j));
  return { ring, generators, marker: auxiliaryMonomial(last + 1, last) };
}

export function intersection<T>(ring: PolynomialRing<T>, ideals: readonly (readonly Polynomial<T>[])[]): Encoding<T> {
  const residues = ideals.map((ideal) => ({ element: ring.constant(ring.field.one), ideal }));
  return annihilator(ring, residues);
}

export function idealQuotient<T>(
  ring: PolynomialRing<T>,
  ideal: readonly Polynomial<T>[],
  divisor: readonly Polynomial<T>[],
): Encoding<T> {
  const residues = divisor.filter((g) => g.length > 0).map((element) => ({ element, ideal }));
  return annihilator(ring, residues);
}

/**
 * The reduced basis of the intersection of ideals, or a standard basis if the ordering is not global.
 * @throws what `groebnerBasis` throws.
 */
export function intersect<T>(
  ring: PolynomialRing<T>,
  ideals: readonly (readonly Polynomial<T>[])[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  return localizedLowerPart(ring, (global) => intersection(global, ideals), Run.of(options));
}

/**
 * The basis of I : J, the polynomials whose products with J lie in I.
 * @throws as `intersect` does.
 */
export function quotient<T>(
  ring: PolynomialRing<T>,
  ideal: readonly Polynomial<T>[],
  divisor: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  return localizedLowerPart(ring, (global) => idealQuotient(global, ideal, divisor), Run.of(options));
}
