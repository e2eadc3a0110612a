// The matrix of one step. A row is a monomial times a polynomial.
import { BLOCK } from '../arithmetic/layout';
import { degreeOverflow } from '../host';
import { DEGREE_LIMIT, degreeOf, divide } from '../monomials/monomial';
import { truncation } from '../monomials/ordering';
import { MonomialTable } from '../monomials/table';
import { Arena, List, NONE } from '../storage';
import { firstSlotOf, leadOf, lengthOf, monomials, terms, totalDegreeOf } from './basis';

/** The columns, numbered as they turn up. */
export const columns = MonomialTable.create();

/** The columns from the largest monomial down. */
export const sortedColumns = List.create();

/** The place of each column among the sorted ones. */
export const places = List.create();

/** For each column, the row that reduces it, or NONE. */
export const reducers = List.create();

/** The rows to reduce. */
export const targets = List.create();

export const rowPolynomials = List.create();
export const rowLengths = List.create();
/** The address of each row's cells. */
export const rowStarts = List.create();

/** The column of each term of each row, times BLOCK: the offset of the column's block in a table of values. */
export const cells = Arena.create();

/** The sum of the rows' lengths. */
export let entryCount: u64 = 0;

/** No term of a row has a higher degree. */
export let rowDegree: u32 = 0;

export function cellsOfRow(row: u32): usize {
  return rowStarts.get(row);
}

export function columnAt(cell: usize): u32 {
  return load<u32>(cell) / <u32>BLOCK;
}

export const multipliers = MonomialTable.create();

/** The rows that have no cells yet, chained by multiplier: the multipliers, the head of each chain, the links. */
export const pendingMultipliers = List.create();
export const firstPending = List.create();
export const nextPending = List.create();

export function resetMatrix(): void {
  columns.clear();
  multipliers.clear();
  reducers.clear();
  targets.clear();
  rowPolynomials.clear();
  rowLengths.clear();
  rowStarts.clear();
  cells.clear();
  entryCount = 0;
  rowDegree = 0;
  pendingMultipliers.clear();
  firstPending.clear();
  nextPending.clear();
}

/** How many terms of a polynomial outlast the truncation, when it is multiplied by a monomial of this degree. */
function truncatedLength(polynomial: u32, shift: u32): u32 {
  const first = firstSlotOf(polynomial);
  let length = lengthOf(polynomial);
  if (truncation > 0) while (shift + degreeOf(monomials.at(terms.get(first + length - 1))) >= truncation) length--;
  return length;
}

/** Adds the multiple of a polynomial that has the given leading monomial, and returns the row. */
export function addRow(polynomial: u32, lead: usize): u32 {
  divide(multipliers.candidate(), lead, leadOf(polynomial));
  return addMultiple(polynomial, multipliers.intern());
}

/** The same for a multiplier that has its number. */
export function addMultiple(polynomial: u32, multiplier: u32): u32 {
  const shift = degreeOf(multipliers.at(multiplier));
  rowDegree = max(rowDegree, shift + totalDegreeOf(polynomial));
  if (rowDegree >= DEGREE_LIMIT) degreeOverflow();
  rowLengths.push(truncatedLength(polynomial, shift));
  entryCount += rowLengths.get(rowLengths.length - 1);
  if (multiplier === firstPending.length) firstPending.push(NONE);
  if (firstPending.get(multiplier) === NONE) pendingMultipliers.push(multiplier);
  const row = rowPolynomials.length;
  nextPending.push(firstPending.get(multiplier));
  firstPending.set(multiplier, row);
  rowPolynomials.push(polynomial);
  rowStarts.push(NONE);
  return row;
}

/** Adds a new column before preprocessing, which will leave its reducer, or NONE, as given here. */
export function addColumn(monomial: usize, reducer: u32): void {
  columns.add(monomial);
  reducers.push(reducer);
}

/** How many terms of a row lie in the first `count` sorted columns, given that it is at least `least`. Terms must be in order. */
export function lengthWithin(row: u32, count: u32, least: u32): u32 {
  const cell = cellsOfRow(row);
  const length = rowLengths.get(row);
  let step: u32 = 1;
  for (; least + step <= length && places.get(columnAt(cell + 4 * (least + step - 1))) < count; step *= 2)
    least += step;
  for (step /= 2; step > 0; step /= 2) {
    if (least + step <= length && places.get(columnAt(cell + 4 * (least + step - 1))) < count) least += step;
  }
  return least;
}
