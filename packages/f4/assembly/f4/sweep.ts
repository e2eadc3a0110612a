// The products of the matrix's remainders with a block of random vectors, by one sweep from the smallest column up.
// A column's value is random if the column is free, and else is what makes the product with its reducer vanish.
import { slotAddress } from '../arithmetic/coefficients';
import { blockCost, blockSize, clearVectors, residueSize, residuesPerBlock } from '../arithmetic/layout';
import { exchangeState, random } from '../arithmetic/random';
import { accumulateCells, copyResidue, randomize } from '../arithmetic/residues';
import { poll } from '../host';
import { appendRows, cell } from '../linear/echelon';
import { workspace } from '../linear/substitution';
import { Bytes, List, NONE, staticObject } from '../storage';
import { forEachUnit, MOST_SCRATCH, partsOf, seatsForSums, seatsWithin } from '../team';
import { firstSlotOf } from './basis';
import {
  cellsOfRow,
  columns,
  entryCount,
  lengthWithin,
  reducers,
  rowLengths,
  rowPolynomials,
  sortedColumns,
  targets,
} from './matrix';

/** The targets in a unit of work. A unit has no more reducers. */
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
  /** For the vectors of the present sweep over all columns, and of the next. */
  seed: u64;
  nextSeed: u64;
  /** Whether the next one's products are there already. */
  isAhead: bool;
}

const sweep = staticObject<Sweep>();

/** For each place, how many terms of its reducer lie within its band and the one before. */
const nearLengths = List.create();

function valuesOf(which: u32): usize {
  return workspace.start + which * columns.count * blockSize;
}

function blockOf(values: usize, column: u32): usize {
  return values + <usize>column * blockSize;
}

export function prepareSweeps(): void {
  sweep.band = 0;
  sweep.nextSeed = random();
  sweep.isAhead = false;
  products.reserve(2 * <u64>targets.length * blockSize);
  workspace.reserve(<u64>columns.count * blockSize);
}

export function clearValues(): void {
  workspace.zeroed(<u64>columns.count * blockSize);
}

/** Subtracts from a block the product of a row's terms from `first` up to `end` with the values. */
function subtractProduct(values: usize, block: usize, row: u32, first: u32, end: u32): void {
  const coefficients = slotAddress(firstSlotOf(rowPolynomials.get(row)) + first);
  accumulateCells(block, values, cellsOfRow(row) + 4 * first, coefficients, end - first);
}

/** Sets a block to minus that product. */
function multiplyRow(values: usize, block: usize, row: u32, first: u32, end: u32): void {
  clearVectors(block, blockSize);
  subtractProduct(values, block, row, first, end);
}

/** Most terms of a reducer lie beyond its band and the one before, where the values are known, so any order will do. */
function multiplyFarTerms(values: usize, unit: u32): void {
  const first = sweep.start + unit * sweep.unitRows;
  for (let place = first, end = min(first + sweep.unitRows, sweep.end); place < end; place++) {
    const column = sortedColumns.get(place);
    const row = reducers.get(column);
    if (row === NONE) continue;
    if (!sweep.hasNearLengths) nearLengths.set(place, lengthWithin(row, sweep.lastEnd, 1));
    multiplyRow(values, blockOf(values, column), row, nearLengths.get(place), sweep.lengths.get(row));
  }
}

/** Completes the values of the band before, in order. */
function subtractNearTerms(values: usize): void {
  for (let place = sweep.lastEnd; place > sweep.end; place--) {
    const column = sortedColumns.get(place - 1);
    const row = reducers.get(column);
    if (row !== NONE) subtractProduct(values, blockOf(values, column), row, 1, nearLengths.get(place - 1));
  }
}

function sweepUnit(unit: u32, _seat: u32): void {
  if (unit === 0) subtractNearTerms(valuesOf(0));
  else multiplyFarTerms(valuesOf(0), unit - 1);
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
      if (reducers.get(column) === NONE) randomize(blockOf(valuesOf(0), column));
    }
    forEachUnit(sweepUnit, 1 + partsOf(sweep.end - sweep.start, sweep.unitRows), seats);
  }
}

function sweepAlone(values: usize, columnCount: u32): void {
  for (let place = columnCount; place > 0; place--) {
    if ((place & 0x3fff) === 0x3ff) poll();
    const column = sortedColumns.get(place - 1);
    const row = reducers.get(column);
    const block = blockOf(values, column);
    if (row === NONE) randomize(block);
    else multiplyRow(values, block, row, 1, sweep.lengths.get(row));
  }
}

function planBands(columnCount: u32, cost: u64): void {
  const band = partsOf(columnCount, <u32>min(cost / BAND_ENTRIES + 1, MOST_BANDS));
  sweep.unitRows = <u32>min<u64>(max<u64>((UNIT_ENTRIES * columnCount) / cost, 1), UNIT);
  sweep.hasNearLengths = columnCount === sweep.columnCount && band === sweep.band;
  if (sweep.hasNearLengths) return;
  sweep.columnCount = columnCount;
  sweep.band = band;
  nearLengths.clear();
  nearLengths.extend(columnCount);
}

/** For each of two sweeps, a block for each target. */
const products = Bytes.create();

function productOf(which: u32, target: u32): usize {
  return products.start + (which * targets.length + target) * blockSize;
}

function multiplyTargets(which: u32, first: u32, end: u32): void {
  for (let target = first; target < end; target++) {
    const row = targets.get(target);
    multiplyRow(valuesOf(which), productOf(which, target), row, 0, sweep.lengths.get(row));
  }
}

function multiplySomeTargets(unit: u32, _seat: u32): void {
  multiplyTargets(0, unit * UNIT, min((unit + 1) * UNIT, targets.length));
}

function sweepTogether(columnCount: u32, entries: u64, seats: u32): void {
  if (seats > 1) {
    planBands(columnCount, entries * blockCost);
    sweepByBands(columnCount, seats);
  } else sweepAlone(valuesOf(0), columnCount);
  forEachUnit(multiplySomeTargets, partsOf(targets.length, UNIT), seats);
}

function sweepApart(which: u32, _seat: u32): void {
  const state = exchangeState(which === 0 ? sweep.seed : sweep.nextSeed);
  sweepAlone(valuesOf(which), sortedColumns.length);
  multiplyTargets(which, 0, targets.length);
  exchangeState(state);
}

/** Appends the products of a sweep to the echelon's rows, and returns the number of the first. */
function appendProducts(which: u32): u32 {
  const vectors = residuesPerBlock();
  const first = appendRows(vectors);
  for (let target: u32 = 0; target < targets.length; target++) {
    for (let lane: u32 = 0; lane < vectors; lane++) {
      copyResidue(cell(first + lane, target), productOf(which, target) + lane * residueSize);
    }
  }
  return first;
}

/**
 * Appends to the echelon's rows the products with vectors that are random in the first `columnCount` columns, and zero in
 * the others, and returns the number of the first. The products do not depend on the number of threads.
 */
export function sweepFront(columnCount: u32, lengths: List, entries: u64): u32 {
  sweep.lengths = lengths;
  sweepTogether(columnCount, entries, seatsForSums(entries / 2));
  return appendProducts(0);
}

/**
 * The same for all columns. Values that pass between cores are slow, so if such a sweep `isFollowed` by another, two
 * threads do one each. Each sweep has its own seed, which is drawn one ahead.
 */
export function sweepAll(isFollowed: bool): u32 {
  sweep.lengths = rowLengths;
  sweep.seed = sweep.nextSeed;
  sweep.nextSeed = random();
  if (sweep.isAhead) {
    sweep.isAhead = false;
    return appendProducts(1);
  }
  const seats = seatsForSums(entryCount / 2);
  const size = <u64>columns.count * blockSize;
  sweep.isAhead = isFollowed && seatsWithin(seats, size, MOST_SCRATCH) === 2;
  if (sweep.isAhead) {
    workspace.reserve(2 * size);
    forEachUnit(sweepApart, 2, seats);
  } else {
    const state = exchangeState(sweep.seed);
    sweepTogether(sortedColumns.length, entryCount, seats);
    exchangeState(state);
  }
  return appendProducts(0);
}
