// The matrix of one step, built by symbolic preprocessing (Faugère 1999). A row is a monomial times a polynomial.
import { BLOCK } from '../arithmetic/accumulate';
import { degreeOverflow, poll } from '../host';
import { DEGREE_LIMIT, degreeOf, divide, monomialSize, multiply } from '../monomials/monomial';
import { truncation } from '../monomials/ordering';
import { sortDecreasing } from '../monomials/sorting';
import { MonomialTable } from '../monomials/table';
import { Arena, Bytes, inLines, List, NONE } from '../storage';
import { forEachUnit, seatsFor } from '../team';
import { findReducer, firstSlotOf, leadOf, lengthOf, monomials, terms, totalDegreeOf } from './basis';

/** The columns, numbered as they turn up. */
export const columns = MonomialTable.create();

/** The columns from the largest monomial down. */
export const sortedColumns = List.create();

/** The place of each column among the sorted ones. */
const places = List.create();

/** For each column, the row that reduces it, or NONE. */
export const reducers = List.create();

/** The rows to reduce. */
export const targets = List.create();

export const rowPolynomials = List.create();
export const rowLengths = List.create();
/** The address of each row's cells. */
const rowStarts = List.create();

/** The column of each term of each row, times BLOCK: the offset of the column's block in a table of values. */
export const cells = Arena.create();

/** The sum of the rows' lengths. */
export let entryCount: u64 = 0;

export function cellsOfRow(row: u32): usize {
  return rowStarts.get(row);
}

export function columnAt(cell: usize): u32 {
  return load<u32>(cell) / <u32>BLOCK;
}

const multipliers = MonomialTable.create();

/** The rows that have no cells yet, chained by multiplier: the multipliers, the head of each chain, the links. */
const pendingMultipliers = List.create();
const firstPending = List.create();
const nextPending = List.create();

/**
 * For a thread alone, and then for each seat, two words for each monomial of the basis:
 * the multiplier it last met, and the cell of that product.
 * Polynomials share most of their monomials, so rows with the same multiplier seldom reach the hash table.
 */
const lastProducts = List.create();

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
  areColumnsKnown = false;
  batch.clear();
  unitEnds.clear();
  pendingMultipliers.clear();
  firstPending.clear();
  nextPending.clear();
  lastProducts.clear();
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
  entryCount += rowLengths.get(rowLengths.length - 1);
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

/** For each seat, room for a monomial. */
const products = Bytes.create();

/** The rows that are being expanded, in threes: the row, its multiplier, and whether a cell is still open. */
const batch = List.create();

/** Where each unit of the batch ends. */
const unitEnds = List.create();

/** The least entries in a unit of work, and the units in a batch. A new column is unknown to the rest of its batch. */
const UNIT_ENTRIES: u32 = 1 << 13;
const BATCH_UNITS: u32 = 24;

/** A batch is shared if the last one had no more than one new column in so many entries. */
const ENTRIES_PER_NEW_COLUMN: u32 = 16;
let areColumnsKnown = false;

/** A new column is added if this thread is alone. Otherwise the cell is left open, as NONE. */
function productCell(multiplier: u32, monomial: u32, seat: u32, isAlone: bool): u32 {
  const product = isAlone ? columns.candidate() : products.start + <usize>(seat * inLines(monomialSize));
  inline.always(multiply(product, multipliers.at(multiplier), monomials.at(monomial)));
  const column = isAlone ? columns.intern() : columns.find(product);
  return column === NONE ? NONE : column * <u32>BLOCK;
}

/** The cell of a term, which a seat remembers while the multiplier stays the same. */
function cellOf(known: usize, multiplier: u32, monomial: u32, seat: u32, isAlone: bool): u32 {
  const product = known + ((<usize>monomial) << 3);
  if (load<u32>(product) !== multiplier) {
    store<u32>(product, multiplier);
    store<u32>(product, inline.always(productCell(multiplier, monomial, seat, isAlone)), 4);
  }
  return load<u32>(product, 4);
}

/** Fills the cells of a row, and returns whether one is left open. */
function expandRow(row: u32, multiplier: u32, seat: u32, isAlone: bool): bool {
  const cell = cellsOfRow(row);
  const term = terms.address(firstSlotOf(rowPolynomials.get(row)));
  const known = lastProducts.address(isAlone ? 0 : 2 * (seat + 1) * monomials.count);
  let bits: u32 = 0;
  for (let at: usize = 0, end = (<usize>rowLengths.get(row)) << 2; at < end; at += 4) {
    const found = inline.always(cellOf(known, multiplier, load<u32>(term + at), seat, isAlone));
    store<u32>(cell + at, found);
    if (!isAlone) bits |= found;
  }
  return <bool>(bits & 1);
}

function expandUnit(unit: u32, seat: u32): void {
  for (let at: u32 = unit === 0 ? 0 : unitEnds.get(unit - 1), end = unitEnds.get(unit); at < end; at += 3) {
    batch.set(at + 2, inline.always(expandRow(batch.get(at), batch.get(at + 1), seat, false)));
  }
}

function closeCells(row: u32, multiplier: u32): void {
  const cell = cellsOfRow(row);
  const term = terms.address(firstSlotOf(rowPolynomials.get(row)));
  const known = lastProducts.start;
  for (let at: usize = 0, end = (<usize>rowLengths.get(row)) << 2; at < end; at += 4) {
    if (load<u32>(cell + at) !== NONE) continue;
    store<u32>(cell + at, inline.always(cellOf(known, multiplier, load<u32>(term + at), 0, true)));
  }
}

/** Threads look up the columns that there are, which is most of the work. Then one thread adds the new ones. */
function expandBatch(entries: u32): void {
  if (batch.length === 0) return;
  poll();
  const columnCount = columns.count;
  const seats = areColumnsKnown ? seatsFor(entries) : 1;
  lastProducts.pad(max(lastProducts.length, 2 * (seats > 1 ? seats + 1 : 1) * monomials.count), 0xff);
  if (seats > 1) {
    unitEnds.push(batch.length);
    products.reserve(seats * inLines(monomialSize));
    forEachUnit(expandUnit, unitEnds.length, seats);
  }
  for (let at: u32 = 0; at < batch.length; at += 3) {
    if (seats === 1) inline.always(expandRow(batch.get(at), batch.get(at + 1), 0, true));
    else if (batch.get(at + 2)) closeCells(batch.get(at), batch.get(at + 1));
  }
  areColumnsKnown = (columns.count - columnCount) * ENTRIES_PER_NEW_COLUMN < entries;
  batch.clear();
  unitEnds.clear();
}

/** The rows of a multiplier stay in one unit, since they have most products in common. */
function expandPendingRows(): void {
  let entries: u32 = 0;
  let unitStart: u32 = 0;
  for (let index: u32 = 0; index < pendingMultipliers.length; index++) {
    const multiplier = pendingMultipliers.get(index);
    for (let row = firstPending.get(multiplier); row !== NONE; row = nextPending.get(row)) {
      rowStarts.set(row, <u32>cells.take(rowLengths.get(row)));
      store<u64>(batch.extend(3), ((<u64>multiplier) << 32) | row);
      entries += rowLengths.get(row);
    }
    firstPending.set(multiplier, NONE);
    if (entries - unitStart < UNIT_ENTRIES) continue;
    unitEnds.push(batch.length);
    unitStart = entries;
    if (areColumnsKnown && unitEnds.length !== BATCH_UNITS) continue;
    expandBatch(entries);
    entries = unitStart = 0;
  }
  expandBatch(entries);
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
  places.clear();
  places.extend(sortedColumns.length);
  for (let place: u32 = 0; place < sortedColumns.length; place++) places.set(sortedColumns.get(place), place);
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
