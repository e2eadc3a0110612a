// Reads a division's program, whose format assembly/linear/program.ts gives.
import type { Division } from './division';

const HEADER_WORDS = 4;

/**
 * The terms of a matrix, but for those that lead a reducer. A reducer is numbered by its leading column, and the targets
 * follow the columns. A slot is the place of a coefficient in the support.
 */
interface MatrixTerms {
  readonly rows: Uint32Array;
  readonly columns: Uint32Array;
  readonly slots: Uint32Array;
}

/** The number of terms in the tails of the reducers. */
export function entryCountOf(division: Division): number {
  return division.program[2];
}

/** The terms of some targets, given by increasing number, and of the reducers that they reach. */
export function termsOf(division: Division, targets: readonly number[]): MatrixTerms {
  const { program } = division;
  const [columnCount, , entryCount] = program;
  const first = HEADER_WORDS + 2 * columnCount;
  const Entries = columnCount <= 2 ** 16 ? Uint16Array : Uint32Array;
  const entries = new Entries(program.buffer as ArrayBuffer, program.byteOffset + 4 * first, entryCount);
  let at = first + Math.ceil(entries.byteLength / 4);
  const [rows, columns, slots] = [0, 1, 2].map(() => new Uint32Array(entryCount + program.length - at));
  const isReached = new Uint8Array(columnCount);
  let count = 0;
  for (let target = 0, place = 0; place < targets.length; target++, at += 2 + program[at + 1]) {
    if (target !== targets[place]) continue;
    for (let term = 0; term < program[at + 1]; term++, count++) {
      rows[count] = columnCount + place;
      columns[count] = program[at + 2 + term];
      slots[count] = program[at] + term;
      isReached[columns[count]] = 1;
    }
    place++;
  }
  const nextSlots = new Uint32Array(columnCount);
  for (let column = 0, entry = 0; column < columnCount; column++) {
    nextSlots[column] = program[HEADER_WORDS + 2 * column];
    for (const end = entry + program[HEADER_WORDS + 2 * column + 1]; entry < end; entry++) {
      const row = entries[entry];
      if (!isReached[row]) continue;
      isReached[column] = 1;
      rows[count] = row;
      columns[count] = column;
      slots[count++] = nextSlots[row]++;
    }
  }
  return { rows: rows.subarray(0, count), columns: columns.subarray(0, count), slots: slots.subarray(0, count) };
}
