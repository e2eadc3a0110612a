import { isWide } from '../arithmetic/layout';
import { isZeroResidue } from '../arithmetic/residues';
import { loadLanes, nonNegative, unpack } from '../arithmetic/word-field';
import { List } from '../storage';
import { columnCountOf, skipRows, targetsOf } from './program';
import { isZeroColumn, substitute, targetsPerPass, valueAt } from './substitution';

/**
 * Six words for each value that is not zero in every lane: its target, its column, and the four lanes in 0..p−1.
 * In a wide field the lanes are 1, whatever the value.
 */
const records = List.create();

/** The rows of one pass. */
const rows = List.create();

function record(targets: usize, count: u32, columnCount: u32): void {
  for (let column: u32 = 0; column < columnCount; column++) {
    if (isZeroColumn(column)) continue;
    for (let index: u32 = 0; index < count; index++) {
      const value = inline.always(valueAt(column, index));
      if (inline.always(isZeroResidue(value))) continue;
      const place = records.extend(6);
      store<u32>(place, load<u32>(targets + 4 * <usize>index));
      store<u32>(place, column, 4);
      v128.store(place, isWide ? i32x4.splat(1) : nonNegative(unpack(loadLanes(value))), 8);
    }
  }
}

/** Divides the targets whose increasing numbers are at `targets`, and returns the number of records. */
export function listQuotients(program: usize, targets: usize, count: u32): u32 {
  records.clear();
  let row = targetsOf(program);
  let reached: u32 = 0;
  for (let done: u32 = 0; done < count; done += targetsPerPass()) {
    const now = min(count - done, targetsPerPass());
    rows.clear();
    for (let index = done; index < done + now; index++) {
      const target = load<u32>(targets + 4 * <usize>index);
      row = skipRows(row, target - reached);
      reached = target;
      const size = skipRows(row, 1) - row;
      memory.copy(rows.extend(<u32>size >> 2), row, size);
    }
    substitute(program, rows.start, now);
    record(targets + 4 * <usize>done, now, columnCountOf(program));
  }
  return records.length / 6;
}

export function quotientsAddress(): usize {
  return records.start;
}
