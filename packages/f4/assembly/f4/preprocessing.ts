// Symbolic preprocessing (Faugère 1999): gives the rows of the matrix their cells, and its columns their reducers.
import { BLOCK } from '../arithmetic/layout';
import { poll } from '../host';
import { monomialSize, multiply } from '../monomials/monomial';
import { sortDecreasing } from '../monomials/sorting';
import { collectUnits, outputEndOf, outputOf } from '../outputs';
import { Bytes, inLines, List, NONE } from '../storage';
import { forEachUnit, seatsFor } from '../team';
import { firstSlotOf, monomials, terms } from './basis';
import { addKeyedColumns, closeRow, grantRequests, keysSuffice, lookUpRow, openKeys, shiftOf } from './column-keys';
import { COLUMN_WORDS, hasCopies, ownTable, prepareCopies, tableFor } from './key-table';
import {
  cells,
  cellsOfRow,
  columns,
  firstPending,
  multipliers,
  nextPending,
  pendingMultipliers,
  places,
  rowLengths,
  rowPolynomials,
  rowStarts,
  sortedColumns,
} from './matrix';
import { addReducers } from './reducers';

/**
 * For the thread that adds columns, and then for each seat, two words for each monomial of the basis:
 * the multiplier or the group of rows that it last met, and the cell of that product.
 * Polynomials share most of their monomials, so rows with the same multiplier seldom reach the hash table.
 */
const lastProducts = List.create();

function lastProductsOf(seat: u32, adds: bool): usize {
  return lastProducts.address(adds ? 0 : 2 * (seat + 1) * monomials.count);
}

/** For each seat, room for a monomial. */
const products = Bytes.create();

/** The rows that are being expanded, in threes: the row, its multiplier, and whether a cell is still open. */
const batch = List.create();

/** Where each unit of the batch ends. */
const unitEnds = List.create();

/** The least entries in a unit of work, and the units in a batch. Helpers know of no column that their batch adds. */
const UNIT_ENTRIES: u32 = 1 << 12;
const BATCH_UNITS: u32 = 48;

/** Each seat costs words for every monomial, which one thread has to clear. */
const MOST_SEATS: u32 = 8;

/** A batch is shared if the last one had no more than one new column in so many entries, by monomials and by keys. */
const ENTRIES_PER_NEW_COLUMN: u32 = 16;
const ENTRIES_PER_NEW_KEY: u32 = 6;
let areColumnsKnown = false;

/** Whether columns are found by their keys, and else by their monomials. */
let hasKeys = false;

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
  const known = lastProductsOf(seat, isAlone);
  let bits: u32 = 0;
  for (let at: usize = 0, end = (<usize>rowLengths.get(row)) << 2; at < end; at += 4) {
    const found = inline.always(cellOf(known, multiplier, load<u32>(term + at), seat, isAlone));
    store<u32>(cell + at, found);
    if (!isAlone) bits |= found;
  }
  return <bool>(bits & 1);
}

function startOf(unit: u32): u32 {
  return unit === 0 ? 0 : unitEnds.get(unit - 1);
}

function expandUnit(unit: u32, seat: u32): void {
  for (let at = startOf(unit), end = unitEnds.get(unit); at < end; at += 3) {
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

/** Notes for each row whether its group has made requests so far. */
function lookUpRows(first: u32, end: u32, requests: usize, seat: u32): usize {
  const known = lastProductsOf(seat, requests === 0);
  const table = tableFor(seat);
  let shift: u64 = 0;
  for (let at = first, group = NONE, groupRequests = requests; at < end; at += 3) {
    if (at === first || batch.get(at + 1) !== batch.get(at - 2)) {
      group = batch.get(at);
      groupRequests = requests;
      shift = shiftOf(batch.get(at + 1));
    }
    requests = lookUpRow(batch.get(at), batch.get(at + 1), shift, group, known, requests, table);
    batch.set(at + 2, requests !== groupRequests);
  }
  return requests;
}

/** The first seat makes no requests if it has its table to itself. */
function lookUpUnit(unit: u32, seat: u32, requests: usize): usize {
  const adds = seat === 0 && hasCopies();
  const end = lookUpRows(startOf(unit), unitEnds.get(unit), adds ? 0 : requests, seat);
  return adds ? requests : end;
}

function closeUnit(unit: u32, _seat: u32): void {
  for (let at = startOf(unit), end = unitEnds.get(unit); at < end; at += 3)
    if (batch.get(at + 2)) closeRow(batch.get(at));
}

function expandByKeys(seats: u32, entries: u32): void {
  if (seats === 1) {
    lookUpRows(0, batch.length, 0, 0);
    return;
  }
  // Only the last group of a unit has many entries, and a group meets each product once.
  const most = UNIT_ENTRIES + monomials.count;
  prepareCopies(seats, <u32>min<u64>(entries, <u64>most * unitEnds.length));
  collectUnits(lookUpUnit, unitEnds.length, seats, COLUMN_WORDS * most);
  for (let unit: u32 = 0; unit < unitEnds.length; unit++) grantRequests(outputOf(unit), outputEndOf(unit));
  forEachUnit(closeUnit, unitEnds.length, seats);
}

function expandByMonomials(seats: u32): void {
  if (seats > 1) {
    products.reserve(seats * inLines(monomialSize));
    forEachUnit(expandUnit, unitEnds.length, seats);
  }
  for (let at: u32 = 0; at < batch.length; at += 3) {
    if (seats === 1) inline.always(expandRow(batch.get(at), batch.get(at + 1), 0, true));
    else if (batch.get(at + 2)) closeCells(batch.get(at), batch.get(at + 1));
  }
}

function columnCount(): u32 {
  return hasKeys ? ownTable.count : columns.count;
}

/** Threads look up the columns that there are, which is most of the work. One thread adds the new ones. */
function expandBatch(entries: u32): void {
  if (batch.length === 0) return;
  poll();
  const before = columnCount();
  const seats = areColumnsKnown ? min(seatsFor(entries), MOST_SEATS) : 1;
  unitEnds.push(batch.length);
  lastProducts.pad(max(lastProducts.length, 2 * (seats > 1 ? seats + 1 : 1) * monomials.count), 0xff);
  if (hasKeys) expandByKeys(seats, entries);
  else expandByMonomials(seats);
  areColumnsKnown = (columnCount() - before) * (hasKeys ? ENTRIES_PER_NEW_KEY : ENTRIES_PER_NEW_COLUMN) < entries;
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

/** Adds reducers until every column that the basis can reduce has one, and sorts the columns. */
export function preprocess(): void {
  areColumnsKnown = false;
  batch.clear();
  unitEnds.clear();
  lastProducts.clear();
  hasKeys = keysSuffice();
  if (hasKeys) openKeys(sortedColumns.length);
  while (pendingMultipliers.length > 0) {
    // In an ordering that ignores degrees, a reducer may raise them.
    if (hasKeys && !keysSuffice()) {
      hasKeys = false;
      columns.rehash();
      lastProducts.clear();
    }
    expandPendingRows();
    if (hasKeys) addKeyedColumns();
    addReducers();
  }
  sortDecreasing(columns, sortedColumns);
  places.clear();
  places.extend(sortedColumns.length);
  for (let place: u32 = 0; place < sortedColumns.length; place++) places.set(sortedColumns.get(place), place);
}
