import type { Residue } from '@modlift/number-theory/internal';
import {
  divideMonomials,
  type Monomial,
  MonomialTable,
  monomialDegree,
  type PackedPolynomials,
  unpackMonomials,
} from '@modlift/polynomial';
import { timesPower } from '@modlift/polynomial/internal';
import type { Algebra } from './algebra';
import type { Row } from './space';

/** New rows for the products of one element with several. */
export function multiplyElements(algebra: Algebra, factor: Row, elements: readonly Row[]): Row[] {
  const { space, staircase } = algebra;
  // The factor times each standard monomial that occurs, and times the divisors through which it is reached.
  const needed = staircase.standard.map((_, column) => elements.some((row) => !space.isZeroAt(row, column)));
  for (let column = needed.length - 1; column > 0; column--)
    if (needed[column]) needed[staircase.divisor(column).smaller] = true;
  const columns = [...needed.keys()].filter((column) => needed[column]);
  const multiples: Row[] = new Array(space.dimension).fill(0);
  for (const column of columns) {
    const divisor = column === 0 ? undefined : staircase.divisor(column);
    multiples[column] = divisor
      ? algebra.timesVariable(multiples[divisor.smaller], divisor.variable)
      : space.copy(factor);
  }
  const rows = columns.map((column) => multiples[column]);
  const products = elements.map((element) => {
    const product = space.zero();
    space.combine(
      product,
      rows,
      columns.map((column) => space.get(element, column)),
    );
    return product;
  });
  for (const row of rows) space.release(row);
  return products;
}

/** New rows for the normal forms of polynomials. */
export function normalForms(algebra: Algebra, polynomials: PackedPolynomials): Row[] {
  const { space } = algebra;
  const [{ support }, residues] = [polynomials, space.field.unpack(polynomials.residues)];
  const monomials = unpackMonomials(support);
  const columns = monomials.map((monomial) => algebra.staircase.columnOf(monomial));
  const forms = new MonomialForms(algebra);
  let term = 0;
  return Array.from(support.lengths, (length) => {
    const sum = space.zero();
    const rows: Row[] = [];
    const coefficients: Residue[] = [];
    for (const end = term + length; term < end; term++) {
      const index = support.monomials[term];
      if (columns[index] >= 0) space.set(sum, columns[index], residues[term]);
      else if (residues[term]) {
        rows.push(forms.of(monomials[index]));
        coefficients.push(residues[term]);
      }
    }
    space.combine(sum, rows, coefficients);
    return sum;
  });
}

/** The normal forms of monomials, each computed once. */
class MonomialForms {
  private readonly known = new MonomialTable();
  private readonly rows: Row[] = [];

  constructor(private readonly algebra: Algebra) {}

  of(monomial: Monomial): Row {
    const { algebra } = this;
    // A general product costs as much as one multiplication by a variable for each dimension.
    if (monomialDegree(monomial) > 2 * (algebra.space.dimension + monomial.length)) return this.bySquaring(monomial);
    const path: number[] = [];
    let current = monomial;
    let row = this.lookUp(current);
    while (row === undefined) {
      const variable = algebra.staircase.variables.find((v) => current[v] > 0) as number;
      path.push(variable);
      current = timesPower(current, variable, -1);
      row = this.lookUp(current);
    }
    for (const variable of path.reverse()) {
      current = timesPower(current, variable, 1);
      row = this.remember(current, algebra.timesVariable(row, variable));
    }
    return row;
  }

  private bySquaring(monomial: Monomial): Row {
    const known = this.lookUp(monomial);
    if (known !== undefined) return known;
    const half = monomial.map((exponent) => exponent >> 1);
    const factors = [half, divideMonomials(monomial, half)].map((factor) => this.of(factor));
    return this.remember(monomial, multiplyElements(this.algebra, factors[0], [factors[1]])[0]);
  }

  private lookUp(monomial: Monomial): Row | undefined {
    const index = this.known.indexOf(monomial);
    if (index >= 0) return this.rows[index];
    const { space, staircase } = this.algebra;
    if (space.dimension === 0) return this.remember(monomial, space.zero());
    const column = staircase.columnOf(monomial);
    return column < 0 ? undefined : this.remember(monomial, space.unit(column));
  }

  private remember(monomial: Monomial, row: Row): Row {
    this.rows[this.known.add(monomial)] = row;
    return row;
  }
}
