import type { F4Options } from '@modlift/f4';
import { Pipeline, type Stage, type Steps } from '@modlift/modstd';
import {
  MonomialTable,
  matrixOrdering,
  type Ordering,
  type PackedPolynomials,
  type Support,
  unpackMonomials,
} from '@modlift/polynomial';

/** The product ordering with one more variable t, the last, that only breaks ties. */
export function adjoinedOrdering({ matrix, variableCount }: Ordering): Ordering {
  return matrixOrdering([...matrix.map((row) => [...row, 0]), [...new Array(variableCount).fill(0), 1]]);
}

/** The residues of the generators in F_p[X, t]: the factor's, then the others, each by decreasing power of t. */
export function adjoinResidues(factor: readonly number[], values: Uint32Array): Uint32Array {
  const degree = factor.length - 1;
  const residues = new Uint32Array(factor.length + values.length);
  residues.set(factor.toReversed());
  for (let i = 0; i < values.length; i++) residues[factor.length + mirror(i, degree)] = values[i];
  return residues;
}

/** The place with the same term and the opposite power. */
function mirror(place: number, degree: number): number {
  return place - 2 * (place % degree) + degree - 1;
}

/** The values in the given places, and zeros elsewhere. A negative place is for a value to leave out. */
export function scatter(values: Uint32Array, places: Int32Array, length: number): Uint32Array {
  const scattered = new Uint32Array(length);
  for (let i = 0; i < places.length; i++) if (places[i] >= 0) scattered[places[i]] = values[i];
  return scattered;
}

/**
 * The steps of a route over the field F_p[t]/f_i. They are taken in F_p[X, t] with f_i as the first generator, which
 * gives the same reduced basis and f_i (Boku, Decker, Fieker, Steenpass 2015, Theorem 5.1). The route sees only X.
 */
export class AdjoinedSteps implements Steps {
  support: Support;
  /** For each term in F_p[X, t], its place in `values`, or −1 for a term of f_i. */
  places: Int32Array;
  private readonly degree: number;
  private readonly pipeline: Pipeline;

  constructor(
    { support, residues }: PackedPolynomials,
    factor: readonly number[],
    prime: number,
    options: F4Options,
    stages?: Stage[],
  ) {
    this.degree = factor.length - 1;
    this.support = support;
    this.places = Int32Array.from({ length: factor.length + residues.length }, (_, i) =>
      i < factor.length ? -1 : mirror(i - factor.length, this.degree),
    );
    const powers = [...factor.keys()].reverse();
    const generators = { support: this.adjoinedSupport(powers), residues: adjoinResidues(factor, residues) };
    this.pipeline = new Pipeline(generators, prime, { ...options, lastIsScalar: true }, stages);
  }

  /** For each term of the support, its coefficients of 1, t, t², …. */
  get values(): Uint32Array {
    return scatter(this.pipeline.residues, this.places, this.support.monomials.length * this.degree);
  }

  /** For each term of the support, a number that is zero only if its coefficient is. */
  get residues(): Uint32Array {
    const residues = new Uint32Array(this.support.monomials.length);
    for (const [i, value] of this.values.entries()) residues[Math.floor(i / this.degree)] |= value;
    return residues;
  }

  get degreeFell(): boolean {
    return this.pipeline.degreeFell;
  }

  groebner(ordering: Ordering, options?: Parameters<Steps['groebner']>[1]): void {
    this.step(() => this.pipeline.groebner(adjoinedOrdering(ordering), options));
  }

  changeOrdering(from: Ordering, to: Ordering): void {
    this.step(() => this.pipeline.changeOrdering(adjoinedOrdering(from), adjoinedOrdering(to)));
  }

  /** Leading terms are monomials in X, so they need no f_i. */
  select(polynomials: readonly number[], { leadsOnly = false } = {}): void {
    const offset = this.places[0] < 0 ? 1 : 0;
    const kept = [...(offset && !leadsOnly ? [0] : []), ...polynomials.map((index) => index + offset)];
    this.step(() => this.pipeline.select(kept, { leadsOnly }));
  }

  /** Since the last step the route may have changed the monomials, as homogenizing does, but no term's place. */
  private step(take: () => void): void {
    const { variableCount, exponents, monomials } = this.pipeline.support;
    const factorTerms = Array.from(monomials.subarray(0, this.places.lastIndexOf(-1) + 1));
    this.pipeline.support = this.adjoinedSupport(factorTerms.map((m) => exponents[(m + 1) * variableCount - 1]));
    take();
    this.collect(this.pipeline.support);
  }

  private adjoinedSupport(factorPowers: readonly number[]): Support {
    const { support, places, degree } = this;
    const inX = unpackMonomials(support);
    const table = new MonomialTable();
    const monomials = new Uint32Array(places.length);
    const one: number[] = new Array(support.variableCount).fill(0);
    for (const [i, power] of factorPowers.entries()) monomials[i] = table.add([...one, power]);

    const indexes = new Int32Array(inX.length * degree).fill(-1);
    const lengths = factorPowers.length > 0 ? [factorPowers.length] : [];
    let [i, end] = [factorPowers.length, 0];
    for (const length of support.lengths) {
      const start = i;
      for (end += length * degree; i < places.length && places[i] < end; i++) {
        const [index, power] = [support.monomials[Math.floor(places[i] / degree)], places[i] % degree];
        if (indexes[index * degree + power] < 0) indexes[index * degree + power] = table.add([...inX[index], power]);
        monomials[i] = indexes[index * degree + power];
      }
      lengths.push(i - start);
    }
    const exponents = Int32Array.from(table.monomials.flat());
    return { variableCount: support.variableCount + 1, exponents, lengths: Uint32Array.from(lengths), monomials };
  }

  /** Collects the terms of each monomial in X. Only f_i has the power t^degree, and the unit ideal has lost it. */
  private collect(adjoined: Support): void {
    const { degree } = this;
    const variableCount = adjoined.variableCount - 1;
    const distinct = unpackMonomials(adjoined);
    const table = new MonomialTable();
    const indexes = distinct.map((monomial) => table.add(monomial.slice(0, -1)));
    const powers = distinct.map((monomial) => monomial[variableCount]);
    const places = new Int32Array(adjoined.monomials.length).fill(-1);
    const [lengths, monomials]: number[][] = [[], []];
    let end = 0;
    for (const length of adjoined.lengths) {
      const [start, before] = [end, monomials.length];
      end += length;
      if (start === 0 && powers[adjoined.monomials[0]] === degree) continue;
      for (let i = start; i < end; i++) {
        const index = indexes[adjoined.monomials[i]];
        if (i === start || index !== monomials[monomials.length - 1]) monomials.push(index);
        places[i] = (monomials.length - 1) * degree + powers[adjoined.monomials[i]];
      }
      lengths.push(monomials.length - before);
    }
    this.places = places;
    this.support = {
      variableCount,
      exponents: Int32Array.from(table.monomials.flat()),
      lengths: Uint32Array.from(lengths),
      monomials: Uint32Array.from(monomials),
    };
  }
}
