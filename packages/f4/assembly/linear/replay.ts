import { slotAddress } from '../arithmetic/coefficients';
import { storeNegated } from '../arithmetic/residues';
import { loadLanes } from '../arithmetic/word-field';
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

/** Stores a row of the echelon form in its slots. A lane with a term that the trace lacks does not fit. */
function storeResult(row: u32, _seat: u32): void {
  const result = results.get(row);
  let column = columnOfRow(result, 0);
  for (let term: u32 = 0; term < lengthOfRow(result); term++, column++) {
    for (; column < columnOfRow(result, term); column++) expectZero(loadLanes(cell(row, column)));
    storeNegated(slotAddress(slotOfRow(result) + term), cell(row, column));
  }
  for (; column < rowWidth(); column++) expectZero(loadLanes(cell(row, column)));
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
