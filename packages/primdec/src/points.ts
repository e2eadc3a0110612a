import type { Computation } from '@modlift/modstd/internal';
import type { Residue } from '@modlift/number-theory/internal';
import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import { type Algebra, type Form, variableForm } from './modulo/algebra';
import { cut, raise } from './modulo/cut';
import { probeGenerator } from './modulo/separator';

/** A solution whose coordinates lie in the field. */
export interface Point<T> {
  /** One for each variable of the ring. */
  readonly values: readonly T[];
  readonly multiplicity: number;
}

/** The roots of f in the field, each with its multiplicity. They come from gcds with t^q − t. */
function rootsOf(ring: UnivariateRing<Residue>, f: Coefficients<Residue>): { root: Residue; multiplicity: number }[] {
  return ring
    .squareFreeFactors(f)
    .flatMap(({ factor, multiplicity }) => ring.roots(factor).map((root) => ({ root, multiplicity })));
}

/** The algebra is K[t]/(f), so its points are the values of the coordinates at the roots of f. */
function pointsByGenerator(algebra: Algebra, generator: Form): Point<Residue>[] {
  const { ring } = algebra;
  const roots = rootsOf(ring, algebra.minimalPolynomial(generator));
  const found = roots.length > 0 ? algebra.parametrize(generator) : undefined;
  const coordinates = found?.generates ? found.coordinates.map((h) => Array.from(h)) : [];
  return roots.map(({ root, multiplicity }) => ({
    values: coordinates.map((h) => ring.evaluate(h, root)),
    multiplicity,
  }));
}

/**
 * The solutions in its own field of an algebra over a finite field, in no particular order. The first variables are
 * known to take the given values. A small field may have no form that generates, so each variable splits the points in turn.
 */
export function* pointsOf(algebra: Algebra, known: readonly Residue[] = []): Computation<Point<Residue>[]> {
  const { ring, field, variableCount, dimension } = algebra;
  if (dimension === 0) return [];
  if (known.length === variableCount) return [{ values: known, multiplicity: dimension }];
  const generator = probeGenerator(algebra);
  if (generator) return pointsByGenerator(algebra, generator);
  const variable = variableForm(known.length, variableCount);
  const f = algebra.minimalPolynomial(variable);
  const roots = rootsOf(ring, f);
  const powers = roots.map(({ root, multiplicity }) => raise(ring, [field.negate(root), field.one], multiplicity));
  const parts = powers[0]?.length === f.length ? [algebra] : yield* cut(algebra, variable, powers);
  const points: Point<Residue>[] = [];
  for (const [index, part] of parts.entries()) {
    for (const point of yield* pointsOf(part, [...known, roots[index].root])) points.push(point);
  }
  return points;
}
