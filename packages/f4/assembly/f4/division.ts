// Division by polynomials that are given as a basis, and not found by F4.
import { multiplesFirst } from '../monomials/ordering';
import { sort } from '../sort';
import { List, NONE } from '../storage';
import { addMembers } from './arrivals';
import { leadOf } from './basis';
import { compile, usedColumns } from './compile';
import { columns, reducers, resetMatrix, rowPolynomials, targets } from './matrix';
import { addPairRows } from './pair-rows';
import { update } from './pairs';
import { preprocess } from './preprocessing';
import { selectPairs } from './selection';

const polynomials = List.create();
const ecarts = List.create();

/** Makes members of the first `count` polynomials, which must be monic. */
export function adoptBasis(count: u32, withPairs: bool): void {
  polynomials.clear();
  for (let polynomial: u32 = 0; polynomial < count; polynomial++) polynomials.push(polynomial);
  // A leading monomial must come after its multiples, to retire them.
  sort(polynomials, (a: u32, b: u32): bool => multiplesFirst(leadOf(a), leadOf(b)));
  ecarts.clear();
  ecarts.pad(count, 0);
  if (withPairs) update(polynomials, ecarts);
  else addMembers(polynomials);
}

/** Compiles the matrix of the pairs and generators of least degree, with all its targets; false if none is left. */
export function compileDivision(): bool {
  if (selectPairs() === NONE) return false;
  resetMatrix();
  addPairRows();
  preprocess();
  compile();
  return true;
}

export function targetPolynomial(target: u32): u32 {
  return rowPolynomials.get(targets.get(target));
}

/** The polynomial whose multiple reduces a column of the program, or NONE. */
export function columnPolynomial(column: u32): u32 {
  const row = reducers.get(usedColumns.get(column));
  return row === NONE ? NONE : rowPolynomials.get(row);
}

export function columnMonomial(column: u32): usize {
  return columns.at(usedColumns.get(column));
}
