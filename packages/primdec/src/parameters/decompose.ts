import { inOrderingOf } from '@modlift/domains/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Component } from '../component';
import { checkDegree, type DegreeLimit } from '../degree-limit';
import { checkDimension } from '../dimension';
import { partsOf } from './components';
import type { Fraction, Parametric } from './ground';
import { type Ideal, idealOf } from './ideal';
import { radicalOf } from './radical';

async function finiteIdeal(
  ring: PolynomialRing<unknown>,
  generators: readonly Polynomial<unknown>[],
  run: Run,
): Promise<Ideal> {
  const ideal = await idealOf(ring as PolynomialRing<Fraction>, generators as Parametric[], run);
  checkDimension(ideal.dimension);
  return ideal;
}

function basisOf<T>(ring: PolynomialRing<T>, { basis }: Ideal, run: Run): Promise<LazyPolynomials<T>> {
  return inOrderingOf(ring, basis as LazyPolynomials<T>, run);
}

/** The reduced basis of the radical, over a field of rational functions. */
export async function radicalWithParameters<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  run: Run,
): Promise<LazyPolynomials<T>> {
  return basisOf(ring, await radicalOf(await finiteIdeal(ring, generators, run), run), run);
}

/** The components over such a field, in any order. Without `primaries`, each prime stands in for its primary ideal. */
export async function decomposeWithParameters<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  { primaries, limit }: { readonly primaries: boolean; readonly limit: DegreeLimit },
  run: Run,
): Promise<Component<LazyPolynomials<T>>[]> {
  const ideal = await finiteIdeal(ring, generators, run);
  checkDegree('the system', ideal.degree, limit);
  const components: Component<LazyPolynomials<T>>[] = [];
  for (const part of await partsOf(ideal, { skipped: 0, withGenerators: false }, run)) {
    const { degree } = part.prime;
    const multiplicity = part.primary.degree / degree;
    const prime = await basisOf(ring, part.prime, run);
    const primary = primaries && multiplicity > 1 ? await basisOf(ring, part.primary, run) : prime;
    components.push({ prime, primary, degree, multiplicity });
  }
  return components;
}
