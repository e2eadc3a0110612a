import { slotAddress } from '../arithmetic/coefficients';
import { residueSize } from '../arithmetic/layout';
import { storeAllNegated } from '../arithmetic/residues';
import { loadLanes, storeLanes } from '../arithmetic/word-field';
import { List } from '../storage';
import { forEachUnit, seatsFor } from '../team';
import { cell, leads, resetEchelon, rowWidth } from './echelon';
import { reduceByKnownPivots } from './known-pivots';
import { expectZero } from './mismatches';
import { columnOfRow, freeCountOf, lengthOfRow, skipRows, slotOfRow, targetCountOf, targetsOf } from './program';
import { appendRemainders } from './substitution';

/** What storing a term costs, in blocks to accumulate. */
const TERM_COST: u64 = 5;

/** Where the program has each row of the result. */
const results = List.create();

/** Stores a row of the echelon form in its slots, and uses it up. A lane with a term that the trace lacks does not fit. */
function storeResult(row: u32, _seat: u32): void {
  const result = results.get(row);
  const length = lengthOfRow(result);
  const start = cell(row, 0);
  const size = residueSize;
  let entry = start + columnOfRow(result, 0) * size;
  let others = i32x4.splat(0);
  for (let term: u32 = 0; term <= length; term++, entry += size) {
    const next = start + (term < length ? columnOfRow(result, term) : rowWidth()) * size;
    for (; entry < next; entry += size) others = v128.or(others, inline.always(loadLanes(entry)));
    if (term < length) inline.always(storeLanes(start + term * size, loadLanes(entry)));
  }
  expectZero(others);
  storeAllNegated(slotAddress(slotOfRow(result)), start, length);
}

/** Repeats one step of a trace modulo word primes. Every target in it gave a result. */
export function replayStep(program: usize): void {
  const count = targetCountOf(program);
  resetEchelon(freeCountOf(program));
  results.clear();
  let result = appendRemainders(program, targetsOf(program), count);
  for (let row: u32 = 0; row < count; row++, result = skipRows(result, 1)) {
    results.push(<u32>result);
    leads.set(row, columnOfRow(result, 0));
  }
  if (count > 0) reduceByKnownPivots(0, count);
  forEachUnit(storeResult, count, seatsFor(TERM_COST * count * rowWidth()));
}
