// Dense rows of packed residues, brought to reduced echelon form by recursive Gauss–Jordan elimination.
import { accumulate, BLOCK, isZeroBlock } from '../arithmetic/accumulate';
import { invert, loadLanes, residueSize, storeCoefficient, unpack } from '../arithmetic/field';
import { poll } from '../host';
import { Bytes, List, NONE } from '../storage';

/** Rows reduced together, so that a block of each pivot row is read from memory once for all of them. */
const TILE: u32 = 16;

const rows = new Bytes(true);
let rowSize: usize = 0;
let width: u32 = 0;

/** The pivot column of each row. */
export const leads = new List();

/** In a replay, the pivot columns that the rows must have. Otherwise empty. */
export const expectedLeads = new List();

/** A bit for each lane that has disagreed with the trace. */
export let mismatches: u32 = 0;

export function clearMismatches(): void {
  mismatches = 0;
}

export function expectZero(value: v128): void {
  mismatches |= i32x4.bitmask(i32x4.ne(value, i32x4.splat(0)));
}

/** Room for so many residues: an odd number of cache lines, so that blocks this far apart use all the cache's sets. */
export function strideFor(count: u32): usize {
  return (((<usize>count * residueSize + BLOCK - 1) / BLOCK) | 1) * BLOCK;
}

export function resetEchelon(columnCount: u32): void {
  width = columnCount;
  rowSize = strideFor(columnCount);
  leads.clear();
  expectedLeads.clear();
}

export function cell(row: u32, column: u32): usize {
  return rows.start + <usize>row * rowSize + <usize>column * residueSize;
}

/** Appends rows of zeros, and returns the number of the first. */
export function appendRows(count: u32): u32 {
  const first = leads.length;
  rows.reserve(<u64>(first + count) * rowSize, <usize>first * rowSize);
  memory.fill(cell(first, 0), 0, <usize>count * rowSize);
  leads.pad(first + count, 0xff);
  return first;
}

function blockOffset(column: u32): usize {
  return (<usize>column * residueSize) & ~(BLOCK - 1);
}

const offsets = new List();
const multipliers = new Bytes();
const ends = new List();

/** Clears the pivot columns of the rows firstPivot..endPivot, which are reduced by each other, in some other rows. */
function eliminateTile(firstRow: u32, endRow: u32, firstPivot: u32, endPivot: u32): void {
  const size = 2 * residueSize;
  multipliers.reserve(<u64>(endRow - firstRow) * (endPivot - firstPivot) * size);
  offsets.clear();
  ends.clear();
  let leftmost = width;
  for (let row = firstRow; row < endRow; row++) {
    for (let pivot = firstPivot; pivot < endPivot; pivot++) {
      const lead = leads.get(pivot);
      if (lead === NONE) continue;
      const entry = loadLanes(cell(row, lead));
      if (!v128.any_true(entry)) continue;
      storeCoefficient(multipliers.start + offsets.length * size, i32x4.neg(unpack(entry)));
      offsets.push(<u32>(pivot * rowSize));
      leftmost = min(leftmost, lead);
    }
    ends.push(offsets.length);
  }
  if (offsets.length === 0) return;
  for (let offset = blockOffset(leftmost), end = <usize>width * residueSize; offset < end; offset += BLOCK) {
    for (let row = firstRow, first: u32 = 0; row < endRow; row++) {
      const last = ends.get(row - firstRow);
      const coefficients = multipliers.start + first * size;
      accumulate(cell(row, 0) + offset, rows.start + offset, offsets.address(first), coefficients, last - first);
      first = last;
    }
  }
}

function eliminate(firstRow: u32, endRow: u32, firstPivot: u32, endPivot: u32): void {
  if (endPivot - firstPivot > TILE) poll();
  for (let row = firstRow; row < endRow; row += TILE) eliminateTile(row, min(row + TILE, endRow), firstPivot, endPivot);
}

function findLead(row: u32): u32 {
  for (let column: u32 = 0; column < width; column++) {
    if (load<u32>(cell(row, column)) !== 0) return column;
  }
  return NONE;
}

function checkLead(row: u32): u32 {
  const lead = expectedLeads.get(row);
  for (let column: u32 = 0; column < lead; column++) expectZero(loadLanes(cell(row, column)));
  expectZero(i32x4.eq(loadLanes(cell(row, lead)), i32x4.splat(0)));
  return lead;
}

const ITSELF: usize = memory.data(4, 4);
const FACTOR: usize = memory.data(32, 16);

function makeMonic(row: u32): void {
  const lead = expectedLeads.length > 0 ? checkLead(row) : findLead(row);
  leads.set(row, lead);
  if (lead === NONE) return;
  // x/c = x + (1/c − 1)·x
  storeCoefficient(FACTOR, i32x4.sub(invert(unpack(loadLanes(cell(row, lead)))), i32x4.splat(1)));
  for (let block = cell(row, 0) + blockOffset(lead), end = cell(row, width); block < end; block += BLOCK) {
    if (!isZeroBlock(block)) accumulate(block, block, ITSELF, FACTOR, 1);
  }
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
    if (kept !== row) memory.copy(cell(kept, 0), cell(row, 0), rowSize);
    leads.set(kept++, leads.get(row));
  }
  leads.length = kept;
}
