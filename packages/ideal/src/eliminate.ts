import { type Basis, modStd } from '@modlift/modstd';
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
import { auxiliaryMonomial, mapMonomials, requireGlobal, requirePrimeField, withAuxiliaries } from './rings';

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

/**
 * The reduced basis of the ideal's polynomials that are free of the given variables. It lies in `ring`, the ring of
 * the other variables, with the ordering that they had.
 * @throws InputError for an unknown variable or an ordering that is not global, and what `modStd` throws.
 */
export async function eliminate<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  variables: readonly string[],
  options: RunOptions = {},
): Promise<Basis<T> & { readonly ring: PolynomialRing<T> }> {
  requirePrimeField(ring);
  requireGlobal(ring, 'elimination');
  const unknown = variables.find((name) => !ring.variables.includes(name));
  if (unknown !== undefined) {
    throw new InputError('variables', `cannot eliminate ${unknown}: the variables are ${ring.variables.join(', ')}`);
  }
  if (variables.length === 0) return { ...(await modStd(ring, generators, options)), ring };
  const indexes = [...ring.variables.keys()];
  const gone = indexes.filter((index) => variables.includes(ring.variables[index]));
  const kept = indexes.filter((index) => !gone.includes(index));
  const names = kept.map((index) => ring.variables[index]);
  const target = new PolynomialRing(ring.field, names, restrict(ring.ordering, kept));
  const places = [...gone, ...kept];
  const encode = (graded: PolynomialRing<T>): Encoding<T> => {
    const extended = withAuxiliaries(graded, [gone.length]);
    const move = (f: Polynomial<T>): Polynomial<T> =>
      mapMonomials(extended, f, (monomial) => places.map((place) => monomial[place]));
    return { ring: extended, generators: generators.map(move), marker: auxiliaryMonomial(gone.length) };
  };
  return { ...(await localizedLowerPart(target, encode, Run.of(options))), ring: target };
}
