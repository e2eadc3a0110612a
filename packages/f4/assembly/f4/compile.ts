// Turns the matrix into a program (see linear/program), keeping only the reducers that the targets can reach.
import { entrySizeFor, entryWordsFor, HEADER_WORDS } from '../linear/program';
import { List, NONE } from '../storage';
import { firstSlotOf } from './basis';
import { cellsOfRow, columnAt, columns, reducers, rowLengths, rowPolynomials, sortedColumns, targets } from './matrix';

export const program = List.create(true);

/** The matrix's column behind each column of the program, and behind each free one. */
export const usedColumns = List.create();
export const freeColumns = List.create();

/** For each column of the matrix: its number in the program, or NONE; its number of entries, then where the next goes. */
const positions = List.create();
const entryCounts = List.create();

function endOfRow(row: u32): usize {
  return cellsOfRow(row) + 4 * <usize>rowLengths.get(row);
}

function countEntries(row: u32): void {
  const start = entryCounts.start;
  for (let cell = cellsOfRow(row) + 4, end = endOfRow(row); cell < end; cell += 4) {
    const counter = start + ((<usize>columnAt(cell)) << 2);
    store<u32>(counter, load<u32>(counter) + 1);
  }
}

function placeEntries<Entry>(row: u32, position: u32): void {
  const start = entryCounts.start;
  for (let cell = cellsOfRow(row) + 4, end = endOfRow(row); cell < end; cell += 4) {
    const counter = start + ((<usize>columnAt(cell)) << 2);
    const entry = load<u32>(counter);
    store<Entry>(entry, position);
    store<u32>(counter, entry + sizeof<Entry>());
  }
}

/** Numbers the columns that are reached, and returns the number of entries. */
function findUsedColumns(): u32 {
  positions.clear();
  positions.pad(columns.count, 0xff);
  entryCounts.clear();
  entryCounts.pad(columns.count, 0);
  for (let index: u32 = 0; index < targets.length; index++) {
    const row = targets.get(index);
    for (let cell = cellsOfRow(row), end = endOfRow(row); cell < end; cell += 4) positions.set(columnAt(cell), 0);
  }
  usedColumns.clear();
  freeColumns.clear();
  let entryCount: u32 = 0;
  for (let index: u32 = 0; index < sortedColumns.length; index++) {
    const column = sortedColumns.get(index);
    if (positions.get(column) === NONE && entryCounts.get(column) === 0) continue;
    positions.set(column, usedColumns.length);
    usedColumns.push(column);
    entryCount += entryCounts.get(column);
    if (reducers.get(column) === NONE) freeColumns.push(column);
    else countEntries(reducers.get(column));
  }
  return entryCount;
}

function writeTarget(row: u32): void {
  program.push(firstSlotOf(rowPolynomials.get(row)));
  program.push(rowLengths.get(row));
  for (let cell = cellsOfRow(row), end = endOfRow(row); cell < end; cell += 4)
    program.push(positions.get(columnAt(cell)));
}

export function compile(): void {
  const entryCount = findUsedColumns();
  const entrySize = entrySizeFor(usedColumns.length);
  program.clear();
  let record = program.extend(HEADER_WORDS + 2 * usedColumns.length + entryWordsFor(usedColumns.length, entryCount));
  program.set(program.length - 1, 0);
  v128.store(record, i32x4(usedColumns.length, freeColumns.length, entryCount, targets.length));
  record += 4 * HEADER_WORDS;
  let entry = record + 8 * <usize>usedColumns.length;
  for (let position: u32 = 0; position < usedColumns.length; position++, record += 8) {
    const column = usedColumns.get(position);
    const row = reducers.get(column);
    const count = entryCounts.get(column);
    store<u32>(record, row === NONE ? NONE : firstSlotOf(rowPolynomials.get(row)) + 1);
    store<u32>(record, count, 4);
    entryCounts.set(column, <u32>entry);
    entry += entrySize * <usize>count;
  }
  for (let position: u32 = 0; position < usedColumns.length; position++) {
    const row = reducers.get(usedColumns.get(position));
    if (row === NONE) continue;
    if (entrySize === 2) placeEntries<u16>(row, position);
    else placeEntries<u32>(row, position);
  }
  for (let index: u32 = 0; index < targets.length; index++) writeTarget(targets.get(index));
}
