// The products of the matrix's remainders with a block of random vectors, by one sweep from the smallest column up.
// A column's value is random if the column is free, and else is what makes the product with its reducer vanish.
import { slotAddress } from '../arithmetic/coefficients';
import { blockCost, blockSize, clearVectors, residueSize, residuesPerBlock } from '../arithmetic/layout';
import { accumulateCells, copyResidue, randomize } from '../arithmetic/residues';
import { poll } from '../host';
import { appendRows, cell } from '../linear/echelon';
import { workspace } from '../linear/substitution';
import { List, NONE, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsForSums } from '../team';
import { firstSlotOf } from './basis';
import { cellsOfRow, columns, lengthWithin, reducers, rowPolynomials, sortedColumns, targets } from './matrix';

/** The targets in a unit of work, which fill a cache line in each row of products. A unit has no more reducers. */
const UNIT: u32 = 16;

/** Threads share a sweep by bands of columns, which have about this many entries at least, and are at most this many. */
const BAND_ENTRIES: u64 = 20_000;
const MOST_BANDS: u64 = 256;

/** Threads wait for the last unit of each band, so a unit of reducers has only about this many entries. */
const UNIT_ENTRIES: u64 = 2000;

/** The sweep that is under way. */
@unmanaged
class Sweep {
  /** How many of each row's terms take part. */
  lengths!: List;
  /** The band, and the end of the one before, as places among the sorted columns. */
  start: u32;
  end: u32;
  lastEnd: u32;
  unitRows: u32;
  /** The columns and the size of the bands for which `nearLengths` were found. */
  columnCount: u32;
  band: u32;
  hasNearLengths: bool;
  firstProduct: u32;
}

const sweep = staticObject<Sweep>();

/** For each place, how many terms of its reducer lie within its band and the one before. */
const nearLengths = List.create();

function blockOf(column: u32): usize {
  return workspace.start + <usize>column * blockSize;
}

export function prepareSweeps(): void {
  sweep.band = 0;
  workspace.reserve(<u64>columns.count * blockSize);
}

export function clearValues(): void {
  workspace.zeroed(<u64>columns.count * blockSize);
}

/** Subtracts from a block the product of a row's terms from `first` up to `end` with the values. */
function subtractProduct(block: usize, row: u32, first: u32, end: u32): void {
  const coefficients = slotAddress(firstSlotOf(rowPolynomials.get(row)) + first);
  accumulateCells(block, workspace.start, cellsOfRow(row) + 4 * first, coefficients, end - first);
}

/** Sets a block to minus that product. */
function multiplyRow(block: usize, row: u32, first: u32, end: u32): void {
  clearVectors(block, blockSize);
  subtractProduct(block, row, first, end);
}

/** Most terms of a reducer lie beyond its band and the one before, where the values are known, so any order will do. */
function multiplyFarTerms(unit: u32): void {
  const first = sweep.start + unit * sweep.unitRows;
  for (let place = first, end = min(first + sweep.unitRows, sweep.end); place < end; place++) {
    const column = sortedColumns.get(place);
    const row = reducers.get(column);
    if (row === NONE) continue;
    if (!sweep.hasNearLengths) nearLengths.set(place, lengthWithin(row, sweep.lastEnd, 1));
    multiplyRow(blockOf(column), row, nearLengths.get(place), sweep.lengths.get(row));
  }
}

/** Completes the values of the band before, in order. */
function subtractNearTerms(): void {
  for (let place = sweep.lastEnd; place > sweep.end; place--) {
    const column = sortedColumns.get(place - 1);
    const row = reducers.get(column);
    if (row !== NONE) subtractProduct(blockOf(column), row, 1, nearLengths.get(place - 1));
  }
}

function sweepUnit(unit: u32, _seat: u32): void {
  if (unit === 0) subtractNearTerms();
  else multiplyFarTerms(unit - 1);
}

function sweepByBands(columnCount: u32, seats: u32): void {
  sweep.start = columnCount;
  sweep.end = columnCount;
  while (sweep.end > 0) {
    sweep.lastEnd = sweep.end;
    sweep.end = sweep.start;
    sweep.start -= min(sweep.band, sweep.start);
    for (let place = sweep.end; place > sweep.start; place--) {
      if ((place & 0x3fff) === 0x3ff) poll();
      const column = sortedColumns.get(place - 1);
      if (reducers.get(column) === NONE) randomize(blockOf(column));
    }
    forEachUnit(sweepUnit, 1 + partsOf(sweep.end - sweep.start, sweep.unitRows), seats);
  }
}

function sweepAlone(columnCount: u32): void {
  for (let place = columnCount; place > 0; place--) {
    if ((place & 0x3fff) === 0x3ff) poll();
    const column = sortedColumns.get(place - 1);
    const row = reducers.get(column);
    if (row === NONE) randomize(blockOf(column));
    else multiplyRow(blockOf(column), row, 1, sweep.lengths.get(row));
  }
}

function planBands(columnCount: u32, cost: u64): void {
  const band = partsOf(columnCount, <u32>min(cost / BAND_ENTRIES, MOST_BANDS));
  sweep.unitRows = <u32>min<u64>(max<u64>((UNIT_ENTRIES * columnCount) / cost, 1), UNIT);
  sweep.hasNearLengths = columnCount === sweep.columnCount && band === sweep.band;
  if (sweep.hasNearLengths) return;
  sweep.columnCount = columnCount;
  sweep.band = band;
  nearLengths.clear();
  nearLengths.extend(columnCount);
}

/** A block for each seat. */
const products = List.create();

function multiplyTargets(unit: u32, seat: u32): void {
  const vectors = residuesPerBlock();
  const product = products.start + seat * blockSize;
  for (let target = unit * UNIT, end = min(target + UNIT, targets.length); target < end; target++) {
    multiplyRow(product, targets.get(target), 0, sweep.lengths.get(targets.get(target)));
    for (let lane: u32 = 0; lane < vectors; lane++) {
      copyResidue(cell(sweep.firstProduct + lane, target), product + lane * residueSize);
    }
  }
}

/**
 * Appends to the echelon's rows the products with vectors that are random in the first `columnCount` columns, and zero in
 * the others, and returns the number of the first. The products do not depend on the number of threads.
 */
export function appendProducts(columnCount: u32, lengths: List, entries: u64): u32 {
  const seats = seatsForSums(entries / 2);
  sweep.lengths = lengths;
  if (seats > 1) {
    planBands(columnCount, entries * blockCost);
    sweepByBands(columnCount, seats);
  } else sweepAlone(columnCount);
  sweep.firstProduct = appendRows(residuesPerBlock());
  products.clear();
  products.extend((seats * <u32>blockSize) / 4);
  forEachUnit(multiplyTargets, partsOf(targets.length, UNIT), seats);
  return sweep.firstProduct;
}
