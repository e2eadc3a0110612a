import type { Modulus } from '@modlift/number-theory/internal';
import type { PackedPolynomials, Polynomial } from '@modlift/polynomial';
import { unpackOver } from '@modlift/polynomial/internal';
import { type Ideal, type Region, restrict } from '../charts';
import type { Query } from '../modulo/answers';
import { Space } from '../modulo/space';

/** What goes with the forms of a curve: its basis, its minors, and the support of each region. Plain data. */
export interface Request extends Pick<Query, 'split' | 'singularities'> {
  readonly lengths: readonly number[];
  readonly charts: readonly number[];
}

/** A list cut into consecutive ones. */
export function cutInto<Item>(items: readonly Item[], lengths: readonly number[]): Item[][] {
  const rest = [...items];
  return lengths.map((length) => rest.splice(0, length));
}

/** The ideals of a curve and its regions as one list in the curve's variables, and the request that tells them apart. */
export function requestFor<T>(
  { basis, minors }: { readonly basis: Ideal<T>; readonly minors: Ideal<T> },
  regions: readonly Region<T>[],
  split: boolean,
): { polynomials: Polynomial<T>[]; parameters: Request } {
  const supports = regions.map(({ chart, support }) =>
    support.map((f) => f.map((term) => ({ ...term, monomial: term.monomial.toSpliced(chart, 0, 0) }))),
  );
  const ideals = [basis, minors, ...supports];
  const parameters = { split, lengths: ideals.map(({ length }) => length), charts: regions.map(({ chart }) => chart) };
  return { polynomials: ideals.flat(), parameters };
}

/** The inverse of `requestFor` at a place. The basis is monic, so it stays a Gröbner basis, and the curve is a flat limit. */
export function queryAt(place: Modulus, poll: () => void, forms: PackedPolynomials, request: Request): Query {
  const space = new Space(place, forms.support.variableCount, poll);
  const [basis, minors, ...supports] = cutInto(unpackOver(space.field, forms), request.lengths);
  const regions = request.charts.map((chart, i) => ({
    chart,
    support: restrict(space.affine().ring, chart, supports[i]),
  }));
  return { curve: { space, basis, minors }, regions, split: request.split, singularities: request.singularities };
}
