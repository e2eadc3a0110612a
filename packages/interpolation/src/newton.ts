import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { type Monomial, MonomialTable } from '@modlift/polynomial';
import { combineRows } from '@modlift/univariate/internal';
import { inverses, timesLinear } from './vectors';

/** The two triangular maps of Newton's interpolation, for rows of values at the first nodes, however many. */
export class NewtonBasis<R extends Residue> {
  /** Row i has the weights of the divided difference on the nodes 0 to i. */
  private readonly differences: Vector<R>[] = [];
  /** Row i has the coefficient of z^i in each product of the first factors z − node. */
  private readonly expansions: Vector<R>[];

  constructor(
    private readonly field: ResidueField<R>,
    readonly nodes: readonly R[],
  ) {
    const { length } = nodes;
    const negated = nodes.map((node) => field.negate(node));
    const products = field.zeros(length);
    for (let j = 0; j < length; j++) {
      let product = field.one;
      for (let l = 0; l < length; l++) if (l !== j) product = field.multiply(product, field.add(nodes[j], negated[l]));
      products[j] = product;
    }
    for (let i = length - 1, row = inverses(field, products); i >= 0; i--) {
      this.differences[i] = row;
      row = row.slice(0, i);
      for (let j = 0; j < i; j++) row[j] = field.multiply(row[j], field.add(nodes[j], negated[i]));
    }
    this.expansions = nodes.map(() => field.zeros(length));
    for (let j = 0, product = field.concatenate([[field.one]]); j < length; j++) {
      for (let i = 0; i <= j; i++) this.expansions[i][j] = product[i];
      product = timesLinear(field, product, nodes[j]);
    }
  }

  fromValues(rows: readonly Vector<R>[]): Vector<R>[] {
    return combineRows(this.field, rows, rows.length, (i) => this.differences[i]);
  }

  toMonomials(rows: readonly Vector<R>[]): Vector<R>[] {
    return combineRows(this.field, rows, rows.length, (i) => this.expansions[i].slice(0, rows.length));
  }

  /** The rows of coefficients, lowest degree first, of the polynomials whose values are the columns. */
  interpolate(rows: readonly Vector<R>[]): Vector<R>[] {
    return this.toMonomials(this.fromValues(rows));
  }
}

/** The places of the monomials that differ in one variable alone, by increasing exponent. */
function fibresOf(monomials: readonly Monomial[], variable: number): number[][] {
  const table = new MonomialTable();
  const fibres: number[][] = [];
  for (const [place, monomial] of monomials.entries()) {
    const fibre = table.add(monomial.with(variable, 0));
    fibres[fibre] ??= [];
    fibres[fibre][monomial[variable]] = place;
  }
  return fibres.filter(({ length }) => length > 1);
}

/**
 * Turns values into coefficients, in place, for polynomials whose monomials lie in a set that holds the divisors of its
 * members. A monomial's values are those at the nodes that its exponents number (van der Hoeven and Schost 2013).
 */
export function interpolateOnLowerSet<R extends Residue>(
  bases: readonly NewtonBasis<R>[],
  monomials: readonly Monomial[],
  rows: Vector<R>[],
): void {
  const fibres = bases.map(({ nodes }, variable) => (nodes.length > 1 ? fibresOf(monomials, variable) : []));
  for (const map of ['fromValues', 'toMonomials'] as const) {
    for (const [variable, basis] of bases.entries()) {
      for (const fibre of fibres[variable]) {
        for (const [i, row] of basis[map](fibre.map((place) => rows[place])).entries()) rows[fibre[i]] = row;
      }
    }
  }
}
