import type { Random } from '@modlift/number-theory';
import type { HilbertSeries, Monomial } from '@modlift/polynomial';

export interface F4Options {
  /**
   * A source for random projections that pick the rows worth reducing: several times as fast, and each matrix misses
   * a row with probability about 2^-40. The result always lies in the ideal. By default every row is reduced.
   */
  readonly random?: Random;
  /** Called every few milliseconds. Throw from it to stop the run. */
  readonly poll?: () => void;
  /** The generators are known to be a Gröbner basis, monic and with their terms in order, and need only be reduced. */
  readonly isBasis?: boolean;
  /**
   * The last variable stands for an element of an extension field, whose minimal polynomial is a generator.
   * If the ordering compares a degree in the other variables first, pairs are then taken by that degree.
   */
  readonly lastIsScalar?: boolean;
  /**
   * For a local degree ordering such as ds: monomials of this weighted degree or more count as zero. Terms must be in
   * order. The result is the reduced standard basis of the ideal with those monomials added, less the monomials.
   */
  readonly truncation?: number;
  /**
   * The Hilbert series of the quotient, for generators that are homogeneous in the degree which the ordering compares
   * first. The series saves most pairs in an elimination ordering. F4 trusts it, and ignores it with `lastIsScalar`.
   */
  readonly series?: HilbertSeries;
  /**
   * @internal Asked whenever the pairs reach a higher degree than before, with that degree and the leading monomials so
   * far. True ends the run. Homogeneous generators then give the elements of their reduced basis below that degree.
   */
  readonly until?: (degree: number, leads: () => Monomial[]) => boolean;
  /** @internal How matrices are reduced modulo a word prime. By default each gets the way that promises to cost less. */
  readonly elimination?: 'rows' | 'blocks';
}
