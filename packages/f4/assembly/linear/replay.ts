import { slotAddress } from '../arithmetic/coefficients';
import { storeNegated } from '../arithmetic/residues';
import { loadLanes } from '../arithmetic/word-field';
import { absorbRows, cell, expectedLeads, expectZero, resetEchelon } from './echelon';
import { columnOfRow, freeCountOf, lengthOfRow, skipRows, slotOfRow, targetCountOf, targetsOf } from './program';
import { appendRemainders } from './substitution';

/** Stores a row of the echelon form in its slots. A lane with a term that the trace lacks does not fit. */
function storeResult(row: u32, result: usize, width: u32): void {
  let column = columnOfRow(result, 0);
  for (let term: u32 = 0; term < lengthOfRow(result); term++, column++) {
    for (; column < columnOfRow(result, term); column++) expectZero(loadLanes(cell(row, column)));
    storeNegated(slotAddress(slotOfRow(result) + term), cell(row, column));
  }
  for (; column < width; column++) expectZero(loadLanes(cell(row, column)));
}

/** Repeats one step of a trace modulo word primes. Every target in it gave a result. */
export function replayStep(program: usize): void {
  const count = targetCountOf(program);
  resetEchelon(freeCountOf(program));
  const results = appendRemainders(program, targetsOf(program), count);
  for (let row: u32 = 0, result = results; row < count; row++, result = skipRows(result, 1)) {
    expectedLeads.push(columnOfRow(result, 0));
  }
  absorbRows(0);
  for (let row: u32 = 0, result = results; row < count; row++, result = skipRows(result, 1)) {
    storeResult(row, result, freeCountOf(program));
  }
}
