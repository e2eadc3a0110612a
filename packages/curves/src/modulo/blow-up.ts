import { Echelon, type Residue, type ResidueField, unitVector, type Vector } from '@modlift/number-theory/internal';
import { type Monomial, monomialDegree, monomialDivides, type Polynomial } from '@modlift/polynomial';
import { univariateRingOver } from '@modlift/univariate/internal';
import type { Ideal } from '../charts';
import { successors } from '../hilbert-function';
import type { Conductor } from './grauert-remmert';
import type { Space } from './space';
import { fromCoordinates, fromMonomials } from './subspaces';

type Terms = Polynomial<Residue>;

/** A linear form on polynomials. Each term stands for a multiple of the coefficient of its monomial. */
type Functional = Terms;

/** A point of the exceptional line: the tangent y = slope·x, with x and y exchanged if it is vertical. */
interface Tangent {
  readonly slope: Residue;
  readonly isVertical: boolean;
}

type Obstacle = 'conjugate tangents' | 'too few terms';

/** Changes of coordinates in the plane. */
class Plane {
  private readonly binomials: Map<Residue, Residue[][]> = new Map();

  constructor(readonly space: Space) {}

  /** The coefficients of (t + a)^exponent. */
  power(a: Residue, exponent: number): Residue[] {
    const { field } = this.space;
    const rows = this.binomials.get(a) ?? [[field.one]];
    this.binomials.set(a, rows);
    while (rows.length <= exponent) {
      const last = rows[rows.length - 1];
      rows.push([...last.map((c, i) => field.add(last[i - 1] ?? field.zero, field.multiply(c, a))), field.one]);
    }
    return rows[exponent];
  }

  /** Applies the linear map that takes a monomial to the terms for which `image` calls `emit`. */
  map(f: Terms, image: (monomial: Monomial, emit: (factor: Residue, i: number, j: number) => void) => void): Terms {
    const { field, ring, poll } = this.space;
    const terms: Terms[number][] = [];
    poll();
    for (const { coefficient, monomial } of f) {
      image(monomial, (factor, i, j) => {
        if (factor) terms.push({ coefficient: field.multiply(coefficient, factor), monomial: [i, j] });
      });
    }
    return ring.fromTerms(terms);
  }

  /** f(x + a, y + b). */
  translate(f: Terms, a: Residue, b: Residue): Terms {
    const moved = this.map(f, ([i, j], emit) => {
      for (const [u, factor] of this.power(a, i).entries()) emit(factor, u, j);
    });
    return this.map(moved, ([i, j], emit) => {
      for (const [v, factor] of this.power(b, j).entries()) emit(factor, i, v);
    });
  }

  /** f(x, x·(y + slope)) / x^order, without the terms from some degree on. */
  transform(f: Terms, order: number, { slope, isVertical }: Tangent, precision: number): Terms {
    return this.map(f, ([i, j], emit) => {
      const [u, exponent] = [i + j - order, isVertical ? i : j];
      for (let v = 0; v <= exponent && u + v < precision; v++) emit(this.power(slope, exponent)[v], u, v);
    });
  }

  /** The transpose of `transform`. */
  pullBack(functional: Functional, order: number, { slope, isVertical }: Tangent): Functional {
    return this.map(functional, ([u, v], emit) => {
      const degree = u + order;
      for (let j = v; j <= (slope ? degree : Math.min(v, degree)); j++) {
        const factor = this.power(slope, j)[v];
        if (isVertical) emit(factor, j, degree - j);
        else emit(factor, degree - j, j);
      }
    });
  }
}

/** Only at a multiple tangent can the strict transform be singular. Undefined if one is not rational. */
function multipleTangents(f: Terms, multiplicity: number, field: ResidueField): Tangent[] | undefined {
  const ring = univariateRingOver(field);
  const coefficients = new Array<Residue>(multiplicity + 1).fill(field.zero);
  for (const { coefficient, monomial } of f) {
    if (monomialDegree(monomial) === multiplicity) coefficients[monomial[1]] = coefficient;
  }
  const cone = ring.from(coefficients);
  const tangents: Tangent[] = cone.length < multiplicity ? [{ slope: field.zero, isVertical: true }] : [];
  for (const part of ring.squareFreeFactors(cone).filter((part) => part.multiplicity > 1)) {
    const slopes = ring.roots(part.factor);
    if (slopes.length < part.factor.length - 1) return undefined;
    tangents.push(...slopes.map((slope) => ({ slope, isVertical: false })));
  }
  return tangents;
}

/**
 * The δ conditions that put a polynomial in the conductor at the origin: it passes m − 1 times through each infinitely
 * near point of multiplicity m (Noether). The terms of f from the degree `precision` on are unknown.
 */
function conditionsOf(plane: Plane, f: Terms, precision: number): Functional[] | Obstacle {
  const multiplicity = f.reduce((least, { monomial }) => Math.min(least, monomialDegree(monomial)), precision);
  if (multiplicity === precision) return 'too few terms';
  if (multiplicity < 2) return [];
  const tangents = multipleTangents(f, multiplicity, plane.space.field);
  if (!tangents) return 'conjugate tangents';
  const conditions: Functional[] = [];
  for (let degree = 0, level: Monomial[] = [[0, 0]]; degree < multiplicity - 1; degree++, level = successors(level)) {
    conditions.push(...fromMonomials(plane.space.field, level));
  }
  const left = precision - multiplicity;
  for (const tangent of tangents) {
    const nearer = conditionsOf(plane, plane.transform(f, multiplicity, tangent, left), left);
    if (typeof nearer === 'string') return nearer;
    for (const functional of nearer) conditions.push(plane.pullBack(functional, multiplicity - 1, tangent));
  }
  return conditions;
}

/** The reduced basis of an ideal that is the kernel of a linear map onto K^count (Buchberger, Möller 1982). */
function kernelIdeal({ field, ring, poll }: Space, count: number, imageOf: (monomial: Monomial) => Vector): Ideal {
  const span = new Echelon(field, count, poll);
  const basis: Terms[] = [];
  const standard: Monomial[] = [];
  for (let level: Monomial[] = [[0, 0]]; level.length > 0; ) {
    const start = standard.length;
    for (const monomial of level.sort(ring.ordering.compare)) {
      const relation = span.relate(
        field.concatenate([imageOf(monomial), unitVector(field, count + 1, standard.length)]),
      );
      if (relation) basis.push(fromCoordinates(relation, [...standard, monomial]));
      else standard.push(monomial);
    }
    level = successors(standard.slice(start)).filter((m) => !basis.some(([lead]) => monomialDivides(lead.monomial, m)));
  }
  return basis;
}

/**
 * The conductor of a reduced plane curve at a rational point, from its resolution by blowing up, in any characteristic.
 * Undefined if the resolution needs a larger field. The linear algebra has dimension δ, and is done once.
 */
export function conductorByBlowingUp(space: Space, f: Terms, [a, b]: readonly Residue[]): Conductor | undefined {
  const { field } = space;
  const plane = new Plane(space);
  const centered = plane.translate(f, a, b);
  for (let precision = 2 * monomialDegree(f[0].monomial); ; precision *= 2) {
    const conditions = conditionsOf(plane, centered, precision);
    if (conditions === 'conjugate tangents') return undefined;
    if (conditions === 'too few terms') continue;
    const conductor = kernelIdeal(space, conditions.length, ([i, j]) => {
      const [xs, ys] = [plane.power(a, i), plane.power(b, j)];
      const apply = ({ coefficient, monomial: [u, v] }: Terms[number]): Residue =>
        u > i || v > j ? field.zero : field.multiply(field.multiply(xs[u], ys[v]), coefficient);
      return conditions.map((terms) => terms.reduce((sum, term) => field.add(sum, apply(term)), field.zero));
    });
    return { conductor, delta: conditions.length };
  }
}
