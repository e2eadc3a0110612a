import type { F4Options } from '@modlift/f4';
import { type Computation, Context, type Mode, supportFrom } from '@modlift/modstd/internal';
import { scatter } from '@modlift/modular/internal';
import {
  MonomialTable,
  type Ordering,
  type PackedPolynomials,
  type Support,
  unpackMonomials,
} from '@modlift/polynomial';
import { adjoinedOrdering } from './restriction';

/**
 * The context at a factor f_i of the minimal polynomial modulo a prime. A coefficient lies in F_p[t]/f_i, and is given by
 * the residues of 1, t, t², …. A basis is computed in F_p[X, t] with f_i as the first generator, which gives the same
 * reduced basis and f_i (Boku, Decker, Fieker, Steenpass 2015, Theorem 5.1). A linear factor needs no t.
 */
export class FactorContext extends Context {
  /** The degree of the factor. */
  override readonly width: number;
  /** All factors must find the same basis, and a truncation cannot be had with t. */
  override readonly canTruncate: boolean = false;
  override readonly hasRivals: boolean = false;

  constructor(
    prime: number,
    private readonly factor: readonly number[],
    mode: Mode,
  ) {
    super(prime, mode);
    this.width = factor.length - 1;
  }

  override *f4(generators: PackedPolynomials, ordering: Ordering, how: F4Options = {}): Computation<PackedPolynomials> {
    if (this.width === 1) return yield* super.f4(generators, ordering, how);
    const adjoined = this.adjoin(generators, how.isBasis);
    return this.collect(yield* super.f4(adjoined, adjoinedOrdering(ordering), { ...how, lastIsScalar: true }));
  }

  override *changeOrdering(basis: PackedPolynomials, from: Ordering, to: Ordering): Computation<PackedPolynomials> {
    if (this.width === 1) return yield* super.changeOrdering(basis, from, to);
    const adjoined = this.adjoin(basis, true);
    return this.collect(yield* super.changeOrdering(adjoined, adjoinedOrdering(from), adjoinedOrdering(to)));
  }

  /** f_i, and the polynomials in F_p[X, t]. Each term gets all powers of t, unless it leads a monic polynomial. */
  private adjoin({ support, residues }: PackedPolynomials, isMonic = false): PackedPolynomials {
    const { factor, width } = this;
    const lengths = [factor.length, ...support.lengths.map((length) => length * width - (isMonic ? width - 1 : 0))];
    const eachTerm = (visit: (at: number, term: number, power: number) => void): void => {
      for (let index = 0, term = 0, at = factor.length; index < support.lengths.length; index++) {
        for (let i = 0; i < support.lengths[index]; i++, term++) {
          for (let power = isMonic && i === 0 ? 0 : width - 1; power >= 0; power--) visit(at++, term, power);
        }
      }
    };
    const adjoined = new Uint32Array(lengths.reduce((sum, length) => sum + length));
    adjoined.set(factor.toReversed());
    eachTerm((at, term, power) => {
      adjoined[at] = residues[term * width + power];
    });
    return {
      residues: adjoined,
      get support() {
        const [inX, table, monomials] = [
          unpackMonomials(support),
          new MonomialTable(),
          new Uint32Array(adjoined.length),
        ];
        const one: number[] = new Array(support.variableCount).fill(0);
        for (let at = 0; at <= width; at++) monomials[at] = table.add([...one, width - at]);
        const indexes: number[] = new Array(inX.length * width);
        eachTerm((at, term, power) => {
          const index = support.monomials[term];
          indexes[index * width + power] ??= table.add([...inX[index], power]);
          monomials[at] = indexes[index * width + power];
        });
        return supportFrom(table, support.variableCount + 1, lengths, monomials);
      },
    };
  }

  /** The inverse of `adjoin`, for a reduced basis. */
  private collect(basis: PackedPolynomials): PackedPolynomials {
    const { support, skipped, positions } = this.choose(() => collectTerms(basis.support, this.width));
    return {
      support,
      residues: scatter(basis.residues.subarray(skipped), positions, support.monomials.length * this.width),
    };
  }
}

/**
 * Collects the terms of each monomial in X, and tells where their residues go. The terms of f_i are `skipped`:
 * only f_i has the power t^width, and the unit ideal has lost it.
 */
function collectTerms(adjoined: Support, width: number): { support: Support; skipped: number; positions: Uint32Array } {
  const variableCount = adjoined.variableCount - 1;
  const distinct = unpackMonomials(adjoined);
  const table = new MonomialTable();
  const indexes = distinct.map((monomial) => table.add(monomial.slice(0, -1)));
  const powers = distinct.map((monomial) => monomial[variableCount]);
  const skipped = powers[adjoined.monomials[0]] === width ? adjoined.lengths[0] : 0;
  const terms = adjoined.monomials.subarray(skipped);
  const positions = new Uint32Array(terms.length);
  const monomials: number[] = [];
  let end = 0;
  const lengths = adjoined.lengths.subarray(Math.sign(skipped)).map((length) => {
    const [start, before] = [end, monomials.length];
    end += length;
    for (let i = start; i < end; i++) {
      if (i === start || indexes[terms[i]] !== monomials[monomials.length - 1]) monomials.push(indexes[terms[i]]);
      positions[i] = (monomials.length - 1) * width + powers[terms[i]];
    }
    return monomials.length - before;
  });
  return { support: supportFrom(table, variableCount, lengths, monomials), skipped, positions };
}
