import { groebnerBasis } from '@modlift/domains';
import type { Basis } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import {
  InputError,
  matrixOrdering,
  type Ordering,
  type Polynomial,
  PolynomialRing,
  parseOrdering,
} from '@modlift/polynomial';
import { type Encoding, localizedLowerPart } from './lower-part';
import { auxiliaryMonomial, mapMonomials, requireGlobal, withAuxiliaries } from './rings';

/** The ordering that is induced on some of the variables, under a familiar name if it has one. */
function restrict({ name, matrix }: Ordering, kept: readonly number[]): Ordering | string {
  const rows = matrix.map((row) => kept.map((index) => row[index])).filter((row) => row.some(Boolean));
  const induced = matrixOrdering(rows);
  const weights = rows[0]?.every((weight) => weight > 0) ? [`wp(${rows[0]})`, `Wp(${rows[0]})`] : [];
  const names = [...(/^[dDl]p$/.test(name) ? [name] : []), 'dp', 'lp', 'Dp', ...weights];
  const isSame = (candidate: string): boolean =>
    candidate === name || matrixOrdering(parseOrdering(candidate, kept.length).matrix).name === induced.name;
  return names.find(isSame) ?? induced;
}

/** The part of an ideal that lies in `target`, the ring of the variables with the indexes `kept`. */
export function elimination<T>(
  target: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  gone: readonly number[],
  kept: readonly number[],
): Encoding<T> {
  const [ring, places] = [withAuxiliaries(target, [gone.length]), [...gone, ...kept]];
  const moved = generators.map((f) => mapMonomials(ring, f, (monomial) => places.map((place) => monomial[place])));
  return { ring, generators: moved, marker: auxiliaryMonomial(gone.length) };
}

/**
 * The reduced basis of the ideal's polynomials that are free of the given variables. The basis lies in `ring`, the ring of
 * the other variables, with the ordering that they had.
 * @throws InputError for an unknown variable or an ordering that is not global, and what `groebnerBasis` throws.
 */
export async function eliminate<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  variables: readonly string[],
  options: RunOptions = {},
): Promise<Basis<T> & { readonly ring: PolynomialRing<T> }> {
  requireGlobal(ring, 'elimination');
  const unknown = variables.find((name) => !ring.variables.includes(name));
  if (unknown !== undefined) {
    throw new InputError('variables', `cannot eliminate ${unknown}: the variables are ${ring.variables.join(', ')}`);
  }
  if (variables.length === 0) return { ...(await groebnerBasis(ring, generators, options)), ring };
  const indexes = [...ring.variables.keys()];
  const gone = indexes.filter((index) => variables.includes(ring.variables[index]));
  const kept = indexes.filter((index) => !gone.includes(index));
  const names = kept.map((index) => ring.variables[index]);
  const target = new PolynomialRing(ring.field, names, restrict(ring.ordering, kept));
  const encode = (graded: PolynomialRing<T>): Encoding<T> => elimination(graded, generators, gone, kept);
  return { ...(await localizedLowerPart(target, encode, Run.of(options))), ring: target };
}
