// The matrix of one step, built by symbolic preprocessing (Faugère 1999). A row is a monomial times a polynomial.
import { BLOCK } from '../arithmetic/accumulate';
import { degreeOverflow, poll } from '../host';
import { DEGREE_LIMIT, degreeOf, divide, multiply } from '../monomials/monomial';
import { truncation } from '../monomials/ordering';
import { sortDecreasing } from '../monomials/sorting';
import { MonomialTable } from '../monomials/table';
import { Arena, List, NONE } from '../storage';
import { findReducer, firstSlotOf, leadOf, lengthOf, monomials, terms, totalDegreeOf } from './basis';

/** The columns, numbered as they turn up. */
export const columns = new MonomialTable();

/** The columns from the largest monomial down. */
export const sortedColumns = new List();

/** For each column, the row that reduces it, or NONE. */
export const reducers = new List();

/** The rows to reduce. */
export const targets = new List();

export const rowPolynomials = new List();
export const rowLengths = new List();
/** The address of each row's cells. */
const rowStarts = new List();

/** The column of each term of each row, times BLOCK: the offset of the column's block in a table of values. */
export const cells = new Arena();

export function cellsOfRow(row: u32): usize {
  return rowStarts.get(row);
}

export function columnAt(cell: usize): u32 {
  return load<u32>(cell) / <u32>BLOCK;
}

const multipliers = new MonomialTable();

/** The rows that have no cells yet, chained by multiplier: the multipliers, the head of each chain, the links. */
const pendingMultipliers = new List();
const firstPending = new List();
const nextPending = new List();

/**
 * Two words for each monomial of the basis: the multiplier it last met, and the cell of that product.
 * Polynomials share most of their monomials, so rows with the same multiplier seldom reach the hash table.
 */
const lastProducts = new List();

export function resetMatrix(): void {
  columns.clear();
  multipliers.clear();
  reducers.clear();
  targets.clear();
  rowPolynomials.clear();
  rowLengths.clear();
  rowStarts.clear();
  cells.clear();
  pendingMultipliers.clear();
  firstPending.clear();
  nextPending.clear();
  lastProducts.clear();
  lastProducts.pad(2 * monomials.count, 0xff);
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
  if (degreeOf(multipliers.candidate()) + totalDegreeOf(polynomial) >= DEGREE_LIMIT) degreeOverflow();
  rowLengths.push(truncatedLength(polynomial, degreeOf(multipliers.candidate())));
  const multiplier = multipliers.intern();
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

function productCell(multiplier: u32, monomial: u32): u32 {
  inline.always(multiply(columns.candidate(), multipliers.at(multiplier), monomials.at(monomial)));
  return columns.intern() * <u32>BLOCK;
}

function expandRow(row: u32, multiplier: u32): void {
  const polynomial = rowPolynomials.get(row);
  const length = rowLengths.get(row);
  const cell = cells.take(length);
  rowStarts.set(row, <u32>cell);
  const term = terms.address(firstSlotOf(polynomial));
  const products = lastProducts.start;
  for (let at: usize = 0, end = (<usize>length) << 2; at < end; at += 4) {
    const monomial = load<u32>(term + at);
    const product = products + ((<usize>monomial) << 3);
    if (load<u32>(product) !== multiplier) {
      store<u32>(product, multiplier);
      store<u32>(product, productCell(multiplier, monomial), 4);
    }
    store<u32>(cell + at, load<u32>(product, 4));
  }
}

function expandPendingRows(): void {
  for (let index: u32 = 0; index < pendingMultipliers.length; index++) {
    const multiplier = pendingMultipliers.get(index);
    for (let row = firstPending.get(multiplier); row !== NONE; row = nextPending.get(row)) {
      if ((row & 0xff) === 0xff) poll();
      expandRow(row, multiplier);
    }
    firstPending.set(multiplier, NONE);
  }
  pendingMultipliers.clear();
}

function chooseReducer(column: u32): u32 {
  if ((column & 0xfff) === 0xfff) poll();
  const polynomial = findReducer(columns.at(column));
  return polynomial === NONE ? NONE : addRow(polynomial, columns.at(column));
}

/** Adds reducers until every column that the basis can reduce has one, and sorts the columns. */
export function preprocess(): void {
  while (pendingMultipliers.length > 0) {
    expandPendingRows();
    while (reducers.length < columns.count) reducers.push(chooseReducer(reducers.length));
  }
  sortDecreasing(columns, sortedColumns);
}
