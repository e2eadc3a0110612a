import { combination, Echelon, type Residue, unitVector, type Vector } from '@modlift/number-theory/internal';
import { type Polynomial, standardMonomials } from '@modlift/polynomial';
import type { Algebra } from '@modlift/primdec/internal';
import { type Ideal, leadsOf } from '../charts';
import { Preimage } from './preimage';
import type { Space } from './space';
import { colon, fromCoordinates, fromMonomials, killedBy, unitsOf, zeroSubspace } from './subspaces';

/** What some singular points of a curve contribute. */
export interface Conductor {
  /** A reduced basis, with no zeros but those points. */
  readonly conductor: Ideal;
  readonly delta: number;
}

/** An ideal M of a finite algebra that only grows, together with d·M. */
class Multiples {
  readonly plain: Echelon;
  readonly timesD: Echelon;

  constructor(
    private readonly algebra: Algebra,
    private readonly d: Vector,
  ) {
    this.plain = zeroSubspace(algebra);
    this.timesD = this.plain.copy();
  }

  /** Returns the vectors that were new. */
  add(vectors: readonly Vector[]): Vector[] {
    const fresh = this.plain.add(vectors);
    this.timesD.add(this.algebra.multiply(this.d, fresh));
    return fresh;
  }
}

/**
 * A ring U/d between the curve's ring A and its normalization, near the zeros of a radical ideal J. Its test ideal
 * H/d is the radical of J·U/d. All of U, J·U, H and their multiples by d contain d²·J, so they are subspaces of the
 * finite algebra A/(d²·J), and only grow from one ring to the next.
 */
class Order {
  readonly U: Echelon;
  /** The generators of U as a module over A. The first is d. */
  generators: Vector[] = [];
  private readonly JU: Multiples;
  private readonly H: Multiples;
  /** A basis of U modulo J·U, and so of the fibre: the finite algebra (U/d) / J·(U/d). The first is d, its one. */
  private fibre: Vector[] = [];
  /** An endomorphism takes J into the ring, which leaves few to try. */
  private readonly candidates: Preimage;

  constructor(
    private readonly algebra: Algebra,
    private readonly d: Vector,
    private readonly J: readonly Vector[],
    /** A basis of A/J, with 1 first. */
    private readonly residues: readonly Vector[],
  ) {
    this.U = zeroSubspace(algebra);
    this.JU = new Multiples(algebra, d);
    this.H = new Multiples(algebra, d);
    this.add(algebra.multiply(d, unitsOf(algebra)));
    this.candidates = new Preimage(algebra, this.U, J[0]);
  }

  /** Passes to the ring Hom(H, H) = (d·H : H)/d. That ring is no larger exactly if this one is normal (Grauert, Remmert). */
  enlarge(): boolean {
    const { algebra } = this;
    const testIdeal = [...algebra.multiply(this.d, this.J), ...this.takeRadical()];
    const found = killedBy(algebra, testIdeal, this.candidates.basis(), (product) => this.H.timesD.reduce(product));
    if (found.length === 0) return false;
    this.add(found);
    this.candidates.enlarge(found);
    return true;
  }

  /** Adds vectors with which U is again an ideal. */
  private add(vectors: readonly Vector[]): void {
    const { algebra } = this;
    const fresh = this.U.add(vectors);
    for (const g of this.J) this.H.add(this.JU.add(algebra.multiply(g, fresh)));
    const span = this.JU.plain.copy();
    this.fibre = [];
    this.generators = [...this.generators, ...fresh].filter((u) => {
      if (span.dimension === this.U.dimension || span.add([u]).length === 0) return false;
      this.fibre.push(u, ...span.add(algebra.multiply(u, this.residues.slice(1))));
      return true;
    });
  }

  /** Completes H, and returns elements that generate H/d together with J: one for each generator (Seidenberg's lemma). */
  private takeRadical(): Vector[] {
    const { field } = this.algebra;
    const matrixOf = this.regularRepresentation();
    const lift = (coordinates: Vector): Vector => combination(field, coordinates, this.fibre);
    return this.generators.slice(1).flatMap((u) => {
      const nilpotent = squareFreeValue(matrixOf(u), this.algebra);
      if (!nilpotent) return [];
      this.H.add(matrixOf(lift(nilpotent)).map(lift));
      return [lift(nilpotent)];
    });
  }

  /** For u in U, the products of u/d with the basis of the fibre, in that basis: u·v = d·w modulo d·J·U. */
  private regularRepresentation(): (u: Vector) => Vector[] {
    const { algebra, fibre } = this;
    const { field } = algebra;
    const tagged = (product: Vector, tag: Vector): Vector => field.concatenate([this.JU.timesD.reduce(product), tag]);
    const minusUnit = (index: number): Vector =>
      combination(field, [field.negate(field.one)], [unitVector(field, fibre.length, index)]);
    const span = zeroSubspace(algebra);
    span.add(algebra.multiply(this.d, fibre).map((product, index) => tagged(product, minusUnit(index))));
    const noTag = field.zeros(fibre.length);
    return (u) =>
      algebra.multiply(u, fibre).map((product) => span.reduce(tagged(product, noTag)).slice(algebra.dimension));
  }
}

/** The square-free part of an element's minimal polynomial at that element, unless that is zero. The first vector is 1. */
function squareFreeValue(matrix: readonly Vector[], { field, ring, at }: Algebra): Vector | undefined {
  const size = matrix.length;
  const span = new Echelon(field, size, at.poll);
  const powers = [unitVector(field, size, 0)];
  for (let degree = 0; ; degree++) {
    const minimal = span.relate(field.concatenate([powers[degree], unitVector(field, size + 1, degree)]));
    if (minimal) {
      const factors = ring.squareFreeFactors(Array.from(minimal)).map(({ factor }) => factor);
      const part = factors.reduce((product, factor) => ring.multiply(product, factor));
      return part.length > degree ? undefined : combination(field, part, powers);
    }
    powers.push(combination(field, powers[degree], matrix));
  }
}

/**
 * Normalizes a reduced affine curve at the zeros of a radical ideal J (Greuel, Laplagne, Seelisch 2010), in any
 * characteristic. d is a nonzerodivisor in J and in the conductor. The conductor at those points is then d : U.
 */
export function conductorAt(space: Space, curve: Ideal, d: Polynomial<Residue>, J: Ideal): Conductor {
  const { ring } = space;
  const nearD = space.primaryPart([...curve, d], J);
  const dSquared = ring.multiply(d, d);
  const truncation = [...J.map((g) => ring.multiply(dSquared, g)), ...nearD.map((g) => ring.power(g, 3))];
  const algebra = space.quotient(space.groebner(curve, truncation));
  const residues = algebra.elements(fromMonomials(space.field, standardMonomials(leadsOf(J), space.variableCount)));
  const order = new Order(algebra, algebra.elements([d])[0], algebra.elements(J), residues);
  const start = order.U.dimension;
  while (order.enlarge());
  const numerators = order.generators.slice(1).map((u) => fromCoordinates(u, algebra.quotient.standardMonomials));
  return { conductor: colon(space, nearD, numerators), delta: order.U.dimension - start };
}
