// Reduces targets by a program's reducers, a column at a time: a column's value is the sum, over its entries,
// of a reducer's multiplier times a coefficient. In a reducer's own column that value is its multiplier.
import { accumulate, BLOCK, isZeroBlock } from '../arithmetic/accumulate';
import { getSlot, slotAddress } from '../arithmetic/coefficients';
import { loadLanes, pack, residueSize, storeLanes } from '../arithmetic/field';
import { poll } from '../host';
import { Bytes, List, NONE } from '../storage';
import { appendRows, cell, strideFor } from './echelon';
import {
  columnCountOf,
  columnOfRow,
  columnsOf,
  entriesOf,
  entrySizeFor,
  lengthOfRow,
  skipRows,
  slotOfRow,
} from './program';

/** For each column, the values of all targets of the pass. Between passes, the sketch may use the room. */
export const values = new Bytes(true);

/** The bytes that a column uses, and those from one column to the next. */
let usedSize: usize = 0;
let columnSize: usize = 0;

/** For each column, the address of its reducer's next coefficient, or 0 if its multipliers are all zero. */
const cursors = new List();

const offsets = new List();
const coefficients = new Bytes();

/** Three blocks with one prime and nine with four. A pass gathers all entries anew, but a wider one outgrows the cache. */
export function targetsPerPass(): u32 {
  return residueSize === 4 ? 48 : 36;
}

export function valueAt(column: u32, target: u32): v128 {
  return loadLanes(values.start + <usize>column * columnSize + <usize>target * residueSize);
}

/** Lines up the entries whose reducers are in use, and returns their number. The loop has no branch to mispredict. */
function gather<Lanes, Entry>(entries: usize, end: usize): u32 {
  const size = <u32>(2 * sizeof<Lanes>());
  const cursorStart = cursors.start;
  const stride = <u32>columnSize;
  let offset = offsets.start;
  let coefficient = coefficients.start;
  for (; entries < end; entries += sizeof<Entry>()) {
    const reducer = <u32>load<Entry>(entries);
    const cursorAddress = cursorStart + ((<usize>reducer) << 2);
    const cursor = load<u32>(cursorAddress);
    const used = <u32>(cursor !== 0);
    store<u32>(cursorAddress, cursor + used * size);
    store<u32>(offset, reducer * stride);
    if (sizeof<Lanes>() === 4) store<u64>(coefficient, load<u64>(cursor));
    else {
      v128.store(coefficient, v128.load(cursor));
      v128.store(coefficient, v128.load(cursor, 16), 16);
    }
    offset += used << 2;
    coefficient += used * size;
  }
  return <u32>(offset - offsets.start) >> 2;
}

function scatter(target: usize, count: u32): void {
  for (let row: u32 = 0; row < count; row++, target = skipRows(target, 1)) {
    const first = values.start + <usize>row * residueSize;
    for (let term: u32 = 0; term < lengthOfRow(target); term++) {
      storeLanes(first + <usize>columnOfRow(target, term) * columnSize, pack(getSlot(slotOfRow(target) + term)));
    }
  }
}

/** Returns whether any of the column's values is nonzero. */
function solveColumn<Entry>(column: u32, entries: usize, end: usize): bool {
  const count = residueSize === 4 ? gather<i32, Entry>(entries, end) : gather<v128, Entry>(entries, end);
  let nonzero = false;
  for (let block: usize = 0; block < usedSize; block += BLOCK) {
    const base = values.start + block;
    const target = base + <usize>column * columnSize;
    accumulate(target, base, offsets.start, coefficients.start, count);
    if (!isZeroBlock(target)) nonzero = true;
  }
  return nonzero;
}

/** Reduces `count` targets, the first at `target`. Read the multipliers and remainders with `valueAt`. */
export function substitute(program: usize, target: usize, count: u32): void {
  const columnCount = columnCountOf(program);
  usedSize = <usize>count * residueSize;
  columnSize = strideFor(count);
  values.zeroed(<u64>columnCount * columnSize);
  coefficients.reserve(<u64>(columnCount + 1) * 2 * residueSize);
  offsets.clear();
  offsets.extend(columnCount + 1);
  cursors.clear();
  cursors.extend(columnCount);
  scatter(target, count);

  const entrySize = entrySizeFor(columnCount);
  let entries = entriesOf(program);
  for (let column: u32 = 0, record = columnsOf(program); column < columnCount; column++, record += 8) {
    if ((column & 0x3fff) === 0x3ff) poll();
    const slot = load<u32>(record);
    const end = entries + entrySize * <usize>load<u32>(record, 4);
    const nonzero = entrySize === 2 ? solveColumn<u16>(column, entries, end) : solveColumn<u32>(column, entries, end);
    cursors.set(column, nonzero && slot !== NONE ? <u32>slotAddress(slot) : 0);
    entries = end;
  }
}

/** Reduces `count` targets and appends their remainders to the echelon's rows. Returns the next target. */
export function appendRemainders(program: usize, target: usize, count: u32): usize {
  let row = appendRows(count);
  while (count > 0) {
    const now = min(count, targetsPerPass());
    substitute(program, target, now);
    for (let column: u32 = 0, free: u32 = 0; column < columnCountOf(program); column++) {
      if (load<u32>(columnsOf(program) + 8 * <usize>column) !== NONE) continue;
      for (let index: u32 = 0; index < now; index++) storeLanes(cell(row + index, free), valueAt(column, index));
      free++;
    }
    target = skipRows(target, now);
    row += now;
    count -= now;
  }
  return target;
}
