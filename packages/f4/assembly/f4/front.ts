// The front of the matrix: its first sorted columns, and the terms that the rows have there.
import { List, NONE, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { lengthWithin, reducers, rowLengths, sortedColumns, targets } from './matrix';
import { generatorTargets } from './pair-rows';

@unmanaged
class Front {
  size: u32;
  /** The terms of all its rows. */
  entries: u64;
}

export const front = staticObject<Front>();

/** For each row, its terms in the front. */
export const frontLengths = List.create();

/** The rows that reach into the front, other than generators. */
const rows = List.create();

/** The rows in a unit of work, and what one costs in blocks to accumulate. */
const UNIT: u32 = 64;
const ROW_COST: u64 = 100;

export function resetFront(): void {
  front.size = 0;
  frontLengths.clear();
  frontLengths.pad(rowLengths.length, 0);
  rows.clear();
  for (let target: u32 = 0; target < targets.length; target++) {
    const row = targets.get(target);
    // A generator's terms may be in any order, so all are read.
    if (target < generatorTargets) frontLengths.set(row, rowLengths.get(row));
    else rows.push(row);
  }
}

function extendRows(unit: u32, _seat: u32): void {
  for (let index = unit * UNIT, end = min(index + UNIT, rows.length); index < end; index++) {
    const row = rows.get(index);
    frontLengths.set(row, lengthWithin(row, front.size, frontLengths.get(row)));
  }
}

/** Takes so many more free columns into the front. */
export function widenFront(freeCount: u32): void {
  for (; freeCount > 0; front.size++) {
    const row = reducers.get(sortedColumns.get(front.size));
    if (row === NONE) freeCount--;
    else rows.push(row);
  }
  forEachUnit(extendRows, partsOf(rows.length, UNIT), seatsFor(rows.length * ROW_COST));
  front.entries = 0;
  for (let index: u32 = 0; index < rows.length; index++) front.entries += frontLengths.get(rows.get(index));
}
