// Reduces targets by a program's reducers, a column at a time: a column's value is the sum, over its entries,
// of a reducer's multiplier times a coefficient. In a reducer's own column that value is its multiplier.
import { slotAddress } from '../arithmetic/coefficients';
import {
  areZeroVectors,
  blockSize,
  coefficientSize,
  copyVectors,
  isWide,
  residueSize,
  residuesPerBlock,
} from '../arithmetic/layout';
import { accumulate, copyResidue, isZeroBlock, loadNegated } from '../arithmetic/residues';
import { poll } from '../host';
import { Bytes, inLines, NONE, staticObject } from '../storage';
import { forEachUnit, MOST_SCRATCH, partsOf, seatsForSums, seatsWithin, startOfPart } from '../team';
import { appendRows, cell, rowWidth, strideFor } from './echelon';
import {
  columnCountOf,
  columnOfRow,
  columnsOf,
  entriesOf,
  entryCountOf,
  entrySizeFor,
  lengthOfRow,
  skipRows,
  slotOfRow,
} from './program';

/** The scratch space of each seat. Between passes, the sketch may use the room. */
export const workspace = Bytes.create(true);

/** In this instance's seat: for each column, the values of all targets of the pass. */
let values: usize = 0;

/** The bytes that a column uses, and those from one column to the next. */
let usedSize: usize = 0;
let columnSize: usize = 0;

/** For each column, the address of its reducer's next coefficient, or 0 if its multipliers are all zero. */
let cursors: usize = 0;

/** The entries of one column, lined up. */
let offsets: usize = 0;
let coefficients: usize = 0;

/**
 * Three blocks with one prime, and else about nine cache lines. A pass gathers all entries anew, but a wider one
 * outgrows the cache.
 */
export function targetsPerPass(): u32 {
  return residueSize === 4 ? 48 : 4 * max<u32>(<u32>(576 / blockSize), 1);
}

/** The address of a residue of the last pass. */
export function valueAt(column: u32, target: u32): usize {
  return values + <usize>column * columnSize + <usize>target * residueSize;
}

/** Whether a column is zero for all targets of the last pass. */
export function isZeroColumn(column: u32): bool {
  return areZeroVectors(valueAt(column, 0), usedSize);
}

/**
 * Lines up the entries whose reducers are in use, and returns their number. The loop has no branch to mispredict.
 * `Lanes` is i32 for one prime, v128 for four, and u8 for a wide field. With one prime, a whole vector is copied.
 */
function gather<Lanes, Entry>(entries: usize, end: usize): u32 {
  const size = <u32>(sizeof<Lanes>() === 16 ? 32 : coefficientSize);
  const cursorStart = cursors;
  const stride = <u32>columnSize;
  let offset = offsets;
  let coefficient = coefficients;
  for (; entries < end; entries += sizeof<Entry>()) {
    const reducer = <u32>load<Entry>(entries);
    const cursorAddress = cursorStart + ((<usize>reducer) << 2);
    const cursor = load<u32>(cursorAddress);
    const used = <u32>(cursor !== 0);
    store<u32>(cursorAddress, cursor + used * size);
    store<u32>(offset, reducer * stride);
    if (sizeof<Lanes>() === 4) v128.store(coefficient, v128.load(cursor));
    else if (sizeof<Lanes>() === 1) copyVectors(coefficient, cursor, used * size);
    else {
      v128.store(coefficient, v128.load(cursor));
      v128.store(coefficient, v128.load(cursor, 16), 16);
    }
    offset += used << 2;
    coefficient += used * size;
  }
  return <u32>(offset - offsets) >> 2;
}

function scatter(target: usize, count: u32): void {
  for (let row: u32 = 0; row < count; row++, target = skipRows(target, 1)) {
    const first = values + <usize>row * residueSize;
    for (let term: u32 = 0, slot = slotAddress(slotOfRow(target)); term < lengthOfRow(target); term++) {
      const residue = first + <usize>columnOfRow(target, term) * columnSize;
      inline.always(loadNegated(residue, slot));
      slot += coefficientSize;
    }
  }
}

/** Returns whether any of the column's values is nonzero. */
function solveColumn<Entry>(column: u32, entries: usize, end: usize): bool {
  let count: u32;
  if (residueSize === 4) count = gather<i32, Entry>(entries, end);
  else count = isWide ? gather<u8, Entry>(entries, end) : gather<v128, Entry>(entries, end);
  let nonzero = false;
  for (let block: usize = 0; block < usedSize; block += blockSize) {
    const base = values + block;
    const target = base + <usize>column * columnSize;
    accumulate(target, base, offsets, coefficients, count);
    if (!isZeroBlock(target)) nonzero = true;
  }
  return nonzero;
}

function scratchSize(columnCount: u32, count: u32): u64 {
  return inLines(<u64>(columnCount + 2) * (strideFor(count) + coefficientSize + 8));
}

/** Reduces `count` targets, the first at `target`. Read the multipliers and remainders with `valueAt`. */
export function substitute(program: usize, target: usize, count: u32): void {
  substituteIn(workspace.reserve(scratchSize(columnCountOf(program), count)), program, target, count);
}

function substituteIn(scratch: usize, program: usize, target: usize, count: u32): void {
  const columnCount = columnCountOf(program);
  usedSize = <usize>count * residueSize;
  columnSize = strideFor(count);
  values = scratch;
  coefficients = values + <usize>columnCount * columnSize;
  offsets = coefficients + <usize>(columnCount + 2) * coefficientSize;
  cursors = offsets + 4 * <usize>(columnCount + 1);
  memory.fill(values, 0, coefficients - values);
  scatter(target, count);

  const entrySize = entrySizeFor(columnCount);
  let entries = entriesOf(program);
  for (let column: u32 = 0, record = columnsOf(program); column < columnCount; column++, record += 8) {
    if ((column & 0x3ff) === 0x3ff) poll();
    const slot = load<u32>(record);
    const end = entries + entrySize * <usize>load<u32>(record, 4);
    const nonzero = entrySize === 2 ? solveColumn<u16>(column, entries, end) : solveColumn<u32>(column, entries, end);
    store<u32>(cursors + 4 * column, nonzero && slot !== NONE ? <u32>slotAddress(slot) : 0);
    entries = end;
  }
}

/** Targets whose remainders are being appended. The passes divide their blocks evenly. */
@unmanaged
class Passes {
  program: usize;
  target: usize;
  count: u32;
  passCount: u32;
  scratchSize: usize;
  firstRow: u32;
}

const passes = staticObject<Passes>();

function firstTargetOf(pass: u32): u32 {
  return startOfPart(pass, passes.passCount, passes.count, residuesPerBlock());
}

/** The last targets reach most reducers, so their passes come first. */
function appendPass(unit: u32, seat: u32): void {
  const pass = passes.passCount - 1 - unit;
  const program = passes.program;
  const done = firstTargetOf(pass);
  const count = firstTargetOf(pass + 1) - done;
  const scratch = workspace.start + seat * passes.scratchSize;
  substituteIn(scratch, program, skipRows(passes.target, done), count);
  const size = residueSize;
  const rowSize = strideFor(rowWidth());
  for (let column: u32 = 0, top = cell(passes.firstRow + done, 0); column < columnCountOf(program); column++) {
    if (load<u32>(columnsOf(program) + 8 * <usize>column) !== NONE) continue;
    let from = valueAt(column, 0);
    const end = from + usedSize;
    // The rows start as zeros.
    if (!isZeroColumn(column)) {
      for (let to = top; from < end; from += size, to += rowSize) inline.always(copyResidue(to, from));
    }
    top += size;
  }
}

/** Reduces `count` targets and appends their remainders to the echelon's rows. Returns the next target. */
export function appendRemainders(program: usize, target: usize, count: u32): usize {
  const perBlock = residuesPerBlock();
  const blocks = partsOf(count, perBlock);
  const largest = scratchSize(columnCountOf(program), min(count, targetsPerPass()));
  const seats = seatsWithin(seatsForSums(<u64>entryCountOf(program) * blocks), largest, MOST_SCRATCH);
  passes.program = program;
  passes.target = target;
  passes.count = count;
  // Every thread gets as many passes, of about the best width.
  const rounds = partsOf(count, seats * targetsPerPass());
  const passCount = seats > 1 ? min(blocks, rounds * seats) : partsOf(count, targetsPerPass());
  const size = scratchSize(columnCountOf(program), partsOf(blocks, max<u32>(passCount, 1)) * perBlock);
  workspace.reserve(min(seats, passCount) * size);
  passes.passCount = passCount;
  passes.scratchSize = <usize>size;
  passes.firstRow = appendRows(count);
  forEachUnit(appendPass, passCount, seats);
  return skipRows(target, count);
}
