// Dense rows of residues, brought to reduced echelon form by recursive Gauss–Jordan elimination.
import { BLOCK, blockSize, coefficientSize, residueSize } from '../arithmetic/layout';
import { accumulate, copyResidue, divideBlocks, isZeroResidue, storeAllNegated } from '../arithmetic/residues';
import { poll } from '../host';
import { Bytes, inLines, List, NONE, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsForSums } from '../team';

/** Rows reduced together, so that a block of each pivot row is read from memory once for all of them. */
const TILE: u32 = 16;

const rows = Bytes.create(true);

/** The shape of the rows, and the elimination that is under way. */
@unmanaged
class State {
  rowSize: usize;
  width: u32;
  firstRow: u32;
  endRow: u32;
  firstPivot: u32;
  endPivot: u32;
  tile: u32;
  scratchSize: usize;
}

const state = staticObject<State>();

/** The pivot column of each row. */
export const leads = List.create();

/** Room for the blocks of so many residues: an odd number of cache lines, so that blocks this far apart use all the cache's sets. */
export function strideFor(count: u32): usize {
  const blocks = (<usize>count * residueSize + blockSize - 1) / blockSize;
  return (((blocks * blockSize) / BLOCK) | 1) * BLOCK;
}

export function resetEchelon(columnCount: u32): void {
  state.width = columnCount;
  state.rowSize = strideFor(columnCount);
  leads.clear();
}

export function rowWidth(): u32 {
  return state.width;
}

export function cell(row: u32, column: u32): usize {
  return rows.start + <usize>row * state.rowSize + <usize>column * residueSize;
}

/** Appends rows of zeros, and returns the number of the first. */
export function appendRows(count: u32): u32 {
  const first = leads.length;
  rows.reserve(<u64>(first + count) * state.rowSize, <usize>first * state.rowSize);
  memory.fill(cell(first, 0), 0, <usize>count * state.rowSize);
  leads.pad(first + count, 0xff);
  return first;
}

function blockOffset(column: u32): usize {
  return ((<usize>column * residueSize) / blockSize) * blockSize;
}

/** For each seat: where the multipliers of each row of a tile end, the multipliers, their residues, and the offsets of their pivot rows. */
const scratch = Bytes.create();

/** Clears the pivot columns of some rows, which are reduced by each other, in one tile of other rows. */
function eliminateTile(unit: u32, seat: u32): void {
  const firstRow = state.firstRow + unit * state.tile;
  const endRow = min(firstRow + state.tile, state.endRow);
  const size = coefficientSize;
  const ends = scratch.start + seat * state.scratchSize;
  const multipliers = ends + 4 * TILE;
  const most = <usize>state.tile * (state.endPivot - state.firstPivot);
  const residues = multipliers + most * size;
  const offsets = residues + most * residueSize;
  let count: u32 = 0;
  let leftmost = state.width;
  for (let row = firstRow; row < endRow; row++) {
    for (let pivot = state.firstPivot, endPivot = state.endPivot; pivot < endPivot; pivot++) {
      const lead = leads.get(pivot);
      if (lead === NONE) continue;
      const entry = cell(row, lead);
      if (inline.always(isZeroResidue(entry))) continue;
      const residue = residues + count * residueSize;
      inline.always(copyResidue(residue, entry));
      store<u32>(offsets + 4 * count++, <u32>(pivot * state.rowSize));
      leftmost = min(leftmost, lead);
    }
    store<u32>(ends + 4 * (row - firstRow), count);
  }
  if (count === 0) return;
  storeAllNegated(multipliers, residues, count);
  for (let offset = blockOffset(leftmost), end = <usize>state.width * residueSize; offset < end; offset += blockSize) {
    for (let row = firstRow, first: u32 = 0; row < endRow; row++) {
      const last = load<u32>(ends + 4 * (row - firstRow));
      accumulate(
        cell(row, 0) + offset,
        rows.start + offset,
        offsets + 4 * first,
        multipliers + first * size,
        last - first,
      );
      first = last;
    }
  }
}

/** Clears the pivot columns of the rows firstPivot..endPivot in the rows firstRow..endRow. */
export function eliminate(firstRow: u32, endRow: u32, firstPivot: u32, endPivot: u32): void {
  const count = endRow - firstRow;
  const pivotCount = endPivot - firstPivot;
  if (count === 0 || pivotCount === 0) return;
  if (pivotCount > TILE) poll();
  const seats = seatsForSums(<u64>count * pivotCount * (state.rowSize / blockSize));
  state.firstRow = firstRow;
  state.endRow = endRow;
  state.firstPivot = firstPivot;
  state.endPivot = endPivot;
  state.tile = min(TILE, partsOf(count, seats));
  state.scratchSize = <usize>inLines(4 * TILE + <u64>state.tile * pivotCount * (coefficientSize + residueSize + 4));
  scratch.reserve(<u64>seats * state.scratchSize);
  forEachUnit(eliminateTile, partsOf(count, state.tile), seats);
}

function findLead(row: u32): u32 {
  for (let column: u32 = 0; column < state.width; column++) {
    const entry = cell(row, column);
    if (!inline.always(isZeroResidue(entry))) return column;
  }
  return NONE;
}

function makeMonic(row: u32): void {
  const lead = findLead(row);
  leads.set(row, lead);
  if (lead !== NONE) divideBlocks(cell(row, 0) + blockOffset(lead), cell(row, state.width), cell(row, lead));
}

/** The rows first..middle are in reduced echelon form. Extends that to the rows up to `end`. */
function extend(first: u32, middle: u32, end: u32): void {
  eliminate(middle, end, first, middle);
  if (end - middle === 1) makeMonic(middle);
  else {
    const half = (middle + end) >> 1;
    extend(middle, middle, half);
    extend(middle, half, end);
  }
  eliminate(first, middle, middle, end);
}

/** Brings the rows from `first` on into the echelon form of those before. Rows that vanish are removed. */
export function absorbRows(first: u32): void {
  if (first === leads.length) return;
  extend(0, first, leads.length);
  let kept = first;
  for (let row = first; row < leads.length; row++) {
    if (leads.get(row) === NONE) continue;
    if (kept !== row) memory.copy(cell(kept, 0), cell(row, 0), state.rowSize);
    leads.set(kept++, leads.get(row));
  }
  leads.length = kept;
}
