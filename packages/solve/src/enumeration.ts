// The points of a set of positive dimension over a small field, of which there are finitely many.
import type { Computation, Context } from '@modlift/modstd/internal';
import type { Residue } from '@modlift/number-theory/internal';
import { dimensionAndDegree, type PackedPolynomials, type Polynomial, unpackMonomials } from '@modlift/polynomial';
import { leadingMonomialsOf, packOver, unpackOver } from '@modlift/polynomial/internal';
import { Algebra, degreeOrdering, type Point, pointsOf } from '@modlift/primdec/internal';

/** Up to this size, the equations x^q = x are added whole. For a larger q their degree costs more than they prune. */
const TINY_FIELD = 5n;

/** The points are sought if the field has at most so many elements, or q^dimension is at most so much. */
const SMALL_FIELD = 256n;
const FEW_FIBRES = 2n ** 16n;

/** With the field equations, so many points are found faster by linear algebra than by further splitting. */
const DENSE_DEGREE = 64n;

export function canEnumerate(size: bigint, dimension: number): boolean {
  return size <= SMALL_FIELD || (size <= FEW_FIBRES && size ** BigInt(dimension) <= FEW_FIBRES);
}

export function comparePoints({ values: a }: Point<Residue>, { values: b }: Point<Residue>): number {
  const place = a.findIndex((value, index) => value !== b[index]);
  return place < 0 ? 0 : a[place] < b[place] ? -1 : 1;
}

/**
 * The first points, in lexicographic order, of the ideal with this reduced basis in grevlex. A point in the field of q
 * elements satisfies x^q − x = Π (x − c). So the variables take each value c in turn, until finitely many solutions are left.
 */
export function* firstPoints(at: Context, basis: PackedPolynomials, count: number): Computation<Point<Residue>[]> {
  const { field } = at;
  const { variableCount } = basis.support;
  const isTiny = field.size <= TINY_FIELD;
  const points: Point<Residue>[] = [];
  const term = (coefficient: Residue, variable: number, exponent: number): Polynomial<Residue>[number] => ({
    coefficient,
    monomial: Array.from({ length: variableCount }, (_, index) => (index === variable ? exponent : 0)),
  });
  const extend = (known: readonly Polynomial<Residue>[], more: Polynomial<Residue>[]): Computation<PackedPolynomials> =>
    at.f4(packOver(field, [...known, ...more], variableCount), degreeOrdering(variableCount));

  function* descend(fibre: PackedPolynomials, variable: number): Computation<void> {
    const { dimension, degree } = dimensionAndDegree(leadingMonomialsOf(fibre.support), variableCount);
    if (dimension < 0) return;
    if (dimension === 0 && (!isTiny || degree <= DENSE_DEGREE)) {
      for (const { values } of (yield* pointsOf(Algebra.of(at, fibre))).sort(comparePoints)) {
        points.push({ values, multiplicity: 1 });
      }
      return;
    }
    const [known, before] = [unpackOver(field, fibre), points.length];
    const isFree = unpackMonomials(fibre.support).every((monomial) => monomial[variable] === 0);
    for (let index = 0; index < field.size && points.length < count; index++) {
      const value = typeof field.zero === 'number' ? index : BigInt(index);
      const equation = [term(field.one, variable, 1), term(field.negate(value), variable, 0)];
      yield* descend(yield* extend(known, [equation]), variable + 1);
      if (isFree && points.length === before) return;
    }
  }

  const fieldEquations = Array.from({ length: isTiny ? variableCount : 0 }, (_, variable) => [
    term(field.one, variable, Number(field.size)),
    term(field.negate(field.one), variable, 1),
  ]);
  yield* descend(isTiny ? yield* extend(unpackOver(field, basis), fieldEquations) : basis, 0);
  return points.slice(0, count);
}
