// The reduced echelon form of rows whose pivot columns are known, modulo word primes. An LU decomposition of those columns
// gives two operations for each row. Every other column then goes through them by itself, in the cache of one thread.
import { BLOCK, coefficientSize, residueSize } from '../arithmetic/layout';
import { copyResidue, divideBlocks, isZeroResidue, storeAllNegated, storeNegated } from '../arithmetic/residues';
import { balance, loadLanes, pack, storeLanes, unpack } from '../arithmetic/word-field';
import { accumulateWords, isZeroWordBlock } from '../arithmetic/word-sums';
import { Bytes, List } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { cell, eliminate, leads, rowWidth, strideFor } from './echelon';
import { expectZero } from './mismatches';

/** One thread decomposes the pivot columns, at a cost of the cube of their number. More rows than this are halved. */
const MOST_ROWS: u32 = 128;

/** The bytes of each row in a unit of work. */
const STRIP: usize = 4 * BLOCK;

/** The pivot columns of the rows in hand, which become U. Two more rows hold the multipliers of one, and their offsets. */
const square = Bytes.create();

/** For each operation: the row to which it adds multiples of rows, and where its terms end. The forward ones come first. */
const operations = List.create();

/** For each term, the offset of its row from the first of all rows, and its multiplier. */
const offsets = List.create();
const multipliers = Bytes.create();

function addOperation(row: u32, residues: usize): void {
  const first = operations.length === 0 ? 0 : operations.get(operations.length - 1);
  storeAllNegated(multipliers.start + first * coefficientSize, residues, offsets.length - first);
  operations.push(row);
  operations.push(offsets.length);
}

function addTerm(row: u32): void {
  offsets.push(<u32>(cell(row, 0) - cell(0, 0)));
}

/** Reduces one row of the square by those before it and makes it monic, and notes the operation that does so. */
function eliminateForward(first: u32, index: u32, count: u32): void {
  const stride = strideFor(count);
  const row = square.start + index * stride;
  const residues = square.start + count * stride;
  const sources = residues + stride;
  const factors = multipliers.start + offsets.length * coefficientSize;
  let terms: u32 = 0;
  for (let column: u32 = 0; column < count; column++) {
    const at = column * residueSize;
    const block = at & ~(BLOCK - 1);
    if (at === block) accumulateWords(row + block, square.start + block, sources, factors, terms);
    if (column >= index || isZeroResidue(row + at)) continue;
    const factor = factors + terms * coefficientSize;
    copyResidue(residues + terms * residueSize, row + at);
    storeNegated(factor, row + at);
    store<u32>(sources + 4 * terms, <u32>(column * stride));
    accumulateWords(row + block, square.start + block, sources + 4 * terms++, factor, 1);
    addTerm(first + column);
  }
  const pivot = row + index * residueSize;
  expectZero(i32x4.eq(loadLanes(pivot), i32x4.splat(0)));
  // x/c = x − (c − 1)/c·x
  storeLanes(residues + terms * residueSize, pack(balance(i32x4.sub(unpack(loadLanes(pivot)), i32x4.splat(1)))));
  if (!isZeroResidue(residues + terms * residueSize)) addTerm(first + index);
  divideBlocks(residues, residues + (terms + 1) * residueSize, pivot);
  divideBlocks(row, row + count * residueSize, pivot);
  addOperation(first + index, residues);
}

/** Notes the operation that reduces a row by the finished ones after it. */
function eliminateBackward(first: u32, index: u32, count: u32): void {
  const row = square.start + index * strideFor(count);
  for (let column = index + 1, next = row; column < count; column++) {
    if (isZeroResidue(row + column * residueSize)) continue;
    copyResidue(next, row + column * residueSize);
    next += residueSize;
    addTerm(first + column);
  }
  addOperation(first + index, row);
}

function operateOnStrip(unit: u32, _seat: u32): void {
  const first = operations.get(0);
  const end = first + (operations.length >> 2);
  const size = min(rowWidth() * residueSize, (unit + 1) * STRIP);
  let start = unit * STRIP;
  for (let row = first; start < size && isZeroWordBlock(cell(row, 0) + start); ) {
    if (++row < end) continue;
    row = first;
    start += BLOCK;
  }
  for (let at: u32 = 0, term: u32 = 0; at < operations.length; at += 2) {
    const target = cell(operations.get(at), 0);
    const count = operations.get(at + 1) - term;
    const factors = multipliers.start + term * coefficientSize;
    for (let block = start; block < size; block += BLOCK) {
      accumulateWords(target + block, cell(0, 0) + block, offsets.address(term), factors, count);
    }
    term += count;
  }
  for (let row = first; row < end; row++) {
    const lead = min(cell(row, leads.get(row)), cell(row, 0) + size);
    for (let entry = cell(row, 0) + start; entry < lead; entry += residueSize) expectZero(loadLanes(entry));
  }
}

function reduceFewRows(first: u32, count: u32): void {
  const stride = strideFor(count);
  square.zeroed((count + 2) * stride);
  multipliers.reserve(count * count * coefficientSize + 16);
  operations.clear();
  offsets.clear();
  for (let index: u32 = 0; index < count; index++) {
    for (let column: u32 = 0; column < count; column++) {
      const entry = cell(first + index, leads.get(first + column));
      copyResidue(square.start + index * stride + column * residueSize, entry);
      storeLanes(entry, i32x4.splat(0));
    }
    eliminateForward(first, index, count);
  }
  for (let index = count; index > 0; index--) eliminateBackward(first, index - 1, count);
  const size = <u32>(rowWidth() * residueSize);
  forEachUnit(operateOnStrip, partsOf(size, <u32>STRIP), seatsFor(<u64>offsets.length * (size / BLOCK)));
  for (let row = first; row < first + count; row++) storeLanes(cell(row, leads.get(row)), pack(i32x4.splat(1)));
}

/** Reduces the rows first..end by each other. A lane does not fit if a pivot vanishes, or a term is left before one. */
export function reduceByKnownPivots(first: u32, end: u32): void {
  const middle = (first + end) >> 1;
  if (end - first <= MOST_ROWS) reduceFewRows(first, end - first);
  else {
    reduceByKnownPivots(first, middle);
    eliminate(middle, end, first, middle);
    reduceByKnownPivots(middle, end);
    eliminate(first, middle, middle, end);
  }
}
